#pragma once

#include "ui/figures/export_request.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QScrollArea;
class QStackedWidget;
class QToolButton;

namespace hopstep {

/// Shows what a request would give, one page at a time, or why it would fail. It is made off the GUI thread.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ExportPreview(QWidget* parent);
    ~ExportPreview() override;

    void setRequest(ExportRequest request);

signals:
    /// The preview of the latest request is on show.
    void shown(bool canBeExported);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Sample {
        QImage picture;
        QString text;
        QString failure;
        QString summary;
        int page = 0;
        int pageCount = 0;
    };

    static Sample sampleOf(const ExportRequest& request, int page, QSizeF room, double pixelRatio,
                           const std::shared_ptr<Job>& job);
    void start();
    void display(const Sample& sample);

    std::optional<ExportRequest> m_request;
    int m_page = 0;
    std::shared_ptr<Job> m_job;
    QTimer m_pause; ///< Gathers quick changes, such as typing, into one preview.
    QStackedWidget* m_views;
    QScrollArea* m_scroll;
    QLabel* m_picture;
    QPlainTextEdit* m_text;
    QLabel* m_failure;
    QLabel* m_summary;
    QToolButton* m_back;
    QToolButton* m_forward;
};

} // namespace hopstep
