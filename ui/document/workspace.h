#pragma once

#include "ui/document/activity.h"
#include "ui/document/document.h"
#include "ui/document/playback.h"
#include "ui/document/selection.h"
#include "ui/document/task.h"

namespace hopstep {

enum class Tool { Select, Router, Link, Packet };

/// What differs between two runs that stand side by side.
enum class Twin { None, PoisonedReverse, SplitHorizon, MaximumCost, LinkState };

/// What the user has chosen to look at. None of it is saved.
struct Focus {
    std::optional<RouterId> router; ///< Whose tables are shown; empty means the source.
    std::optional<RouterId> spreadFrom;
    std::optional<RouterId> followed;
    std::optional<bool> fromSource;
    std::optional<bool> rowPerRouter;
    bool markWrong = false;
    bool showWork = false;
    bool operator==(const Focus&) const = default;
};

/// A line in the banner. It never interrupts.
struct Notice {
    struct Button {
        QString text;
        std::function<void()> run;
    };
    QString text; ///< Empty clears the banner.
    bool isError = false;
    std::vector<Button> buttons;
};

/// All that a window shows: the document, its run, the cursor and the user's attention. Widgets read it, ask it for
/// changes, and refresh on its signals; they never talk to each other.
class Workspace : public QObject {
    Q_OBJECT
public:
    Workspace();

    Document& document() { return m_document; }
    const Scenario& scenario() const { return m_document.scenario(); }
    const Network& network() const { return m_document.network(); }
    Playback& playback() { return m_playback; }
    /// Edits, and tells an Error in the banner. Returns whether there was none.
    bool edit(const QString& name, const Document::Change& change, Document::GestureId gesture = {});
    /// As Document::reword(). The cursor and any activity stay.
    void reword(const Document::Change& change);
    void notify(const Notice& notice) { emit noticed(notice); }

    /// Null while the run is computed, and if there is none.
    std::shared_ptr<const Report> report(int side = 0) const { return m_playback.report(side); }
    /// Only while there is a report.
    View view(int side = 0) const;
    Picture picture(int side = 0) const;
    Explanation explanation(int side = 0) const;
    QString stepLabel() const;
    /// The run is the one that the notes were written for, so the numbers in them hold.
    bool notesFit() const { return m_annotated && sameRun(*m_annotated, scenario()); }
    Task& runTask() { return m_runTask; }
    /// For opening, arranging and other work on the document.
    Task& fileTask() { return m_fileTask; }
    void cancelRun();

    Twin twin() const { return m_twin; }
    void setTwin(Twin twin);
    QString sideName(int side) const;

    Tool tool() const { return m_tool; }
    void setTool(Tool tool);
    const Selection& selection() const { return m_selection; }
    void select(Selection selection);
    const Focus& focus() const { return m_focus; }
    void refocus(const std::function<void(Focus&)>& change);

    /// Shows why the number is what it is, until the next step.
    void ask(const Subject& subject, int side = 0);
    /// Goes to the subject's step, and asks there.
    void traceBack(const Subject& subject, int side = 0);
    const Subject& asked() const { return m_asked; }
    /// The route and the router under the pointer.
    void point(const Subject& route, Node router = noNode);
    Node pointedRouter() const { return m_pointedRouter; }
    void sendPacket(RouterId from, RouterId to);
    bool hasPacket() const { return m_packet.has_value(); }
    /// Puts away the packet, the question and the selection.
    void dismiss();

    Activity* activity() const { return m_activity; }
    /// Takes ownership.
    void beginActivity(Activity* activity);
    /// Safe to call from the activity and from its panel.
    void endActivity();

    /// The factor on text, for a projector.
    double textScale() const { return m_textScale; }
    void setTextScale(double scale);
    bool isAnimated() const { return m_animated; }
    void setAnimated(bool animated) { m_animated = animated; }

signals:
    /// Something on show is different.
    void changed();
    /// Only what lies under the pointer.
    void pointerMoved();
    /// Only positions and bends.
    void shapeChanged();
    /// After changed(), for a single step forward.
    void stepped();
    void activityChanged();
    void noticed(const hopstep::Notice& notice);
    /// The canvases should show the whole network, or this router.
    void fitWanted();
    void revealWanted(hopstep::RouterId router);
    /// The panels should bring this part to the front.
    void partWanted(hopstep::Part part);

private:
    void onDocumentChanged();
    void forgetWhatIsGone();
    void startRun();
    void advancePacket();

    Document m_document;
    Playback m_playback;
    Task m_runTask;
    Task m_fileTask;
    std::shared_ptr<const Scenario> m_running;   ///< What the present or pending run is of.
    std::shared_ptr<const Scenario> m_annotated; ///< As it was when it was opened, saved or given other notes.
    QString m_runFault;
    Playback::Moment m_homeMoment;

    Twin m_twin = Twin::None;
    Tool m_tool = Tool::Select;
    Selection m_selection;
    Focus m_focus;
    Subject m_asked;
    int m_askedSide = 0;
    Subject m_pointed;
    Node m_pointedRouter = noNode;
    std::optional<LinkEnds> m_packet;
    int m_packetHop = 0;
    QTimer m_packetTimer;
    Activity* m_activity = nullptr;
    double m_textScale = 1;
    bool m_animated = true;
};

} // namespace hopstep
