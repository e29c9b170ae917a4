#pragma once

#include "core/network/scenario.h"

#include <QUndoGroup>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace hopstep {

/// The open scenario and its undo history. The scenario is never changed in place, so a background run or an
/// export can hold on to it.
class Document : public QObject {
    Q_OBJECT
public:
    using Change = std::function<void(Scenario&)>;
    /// Edits that share one become a single undo entry.
    enum class GestureId : int { None };

    /// Where the scenario came from.
    struct Origin {
        QString path;         ///< The .hopstep file that Save writes to; empty if Save has to ask.
        QString name;         ///< For the title, and as a suggestion for Save As.
        bool unsaved = false; ///< It exists nowhere else, as after a recovery.
    };

    Document();
    ~Document() override;

    const Scenario& scenario() const { return *m_scenario; }
    const std::shared_ptr<const Scenario>& shared() const { return m_scenario; }
    const Network& network() const { return m_scenario->network; }
    const Origin& origin() const { return m_origin; }
    QString title() const;
    QUndoGroup& history() { return m_history; }

    /// The one way to edit. If `change` throws Error, nothing changes and the Error passes on.
    void edit(const QString& name, const Change& change, GestureId gesture = GestureId::None);
    GestureId newGesture() { return static_cast<GestureId>(++m_gestures); }
    /// Takes back what the gesture has done so far, and leaves nothing to redo.
    void abandon(GestureId gesture);

    /// Changes the scenario and all its history alike, so that it is no edit. For a lesson's change of language.
    void reword(const Change& change);

    void reset(Scenario scenario, Origin origin);
    void markSaved(const QString& path);
    /// Trying other options on a lesson or an imported file does not count: there would be nothing to lose.
    bool hasUnsavedWork() const;

    /// Shows another scenario, with a history of its own, until goHome(). Only the home scenario is ever saved.
    void visit(Scenario scenario);
    void goHome();
    bool isVisiting() const { return m_home != nullptr; }
    const std::shared_ptr<const Scenario>& home() const { return m_home ? m_home : m_scenario; }

signals:
    void changed();
    /// Another scenario took the place of this one. Sent before changed().
    void replaced();
    /// A visit began or ended. Sent before changed().
    void visitChanged();
    void saved();

private:
    class Edit;
    void adopt(std::shared_ptr<const Scenario> scenario);

    std::shared_ptr<const Scenario> m_scenario;
    std::shared_ptr<const Scenario> m_saved;
    std::shared_ptr<const Scenario> m_home;
    Origin m_origin;
    QUndoGroup m_history;
    QUndoStack m_edits;
    QUndoStack m_visitEdits;
    int m_gestures = 0;
};

std::shared_ptr<const Scenario> changedCopy(Scenario scenario, const Document::Change& change);

} // namespace hopstep
