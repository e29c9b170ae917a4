#pragma once

#include <QLineEdit>

#include <functional>

class QLabel;

namespace hopstep {

/// A field that opens on the canvas, on top of the name or cost that it edits.
class InlineEditor : public QLineEdit {
public:
    /// Throws Error for a bad value, which is then explained on the spot while the field stays open.
    using Commit = std::function<void(const QString&)>;

    explicit InlineEditor(QWidget* canvas);

    void open(QPointF centre, const QString& text, const QString& hint, Commit commit);
    /// Closes the field, keeping a value that was typed and is good.
    void finish();

protected:
    bool event(QEvent* event) override;

private:
    bool tryCommit();
    void shut();
    void explain(const QString& text, const char* kind);

    QLabel* m_hint;
    Commit m_commit;
};

} // namespace hopstep
