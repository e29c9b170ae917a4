#pragma once

#include "core/formats/reading.h"
#include "ui/dialogs/preview_dialog.h"

class QComboBox;
class QLineEdit;

namespace hopstep {

/// "Read differently…": overrides the reader's guesses, and shows what comes of it.
class ImportDialog : public PreviewDialog {
public:
    ImportDialog(QByteArray data, QString name, const ReadOptions& options, QWidget* parent);

    ReadOptions options() const;
    const Reading& reading() const { return m_reading; }

private:
    void reread();
    void present(Reading reading);

    QByteArray m_data;
    QString m_name;
    Reading m_reading;
    QComboBox* m_layout;
    QComboBox* m_encoding;
    QComboBox* m_costColumn;
    QLineEdit* m_noLink;
};

} // namespace hopstep
