// An .xlsx file has a part for each sheet. A cell there holds a number, or the place of its text in a list that the
// sheets share. Only its style tells a date from a number.
#include "core/formats/packed/workbook_cells.h"
#include "core/formats/packed/xml_part.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace hopstep {
namespace {

/// Joins the runs of a text, without the phonetic guides that East Asian input adds.
QString xlsxString(XmlPart& xml) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString stored;
    xml.walk([&] {
        if (xml.is(u"rPh"))
            xml.skip();
        else if (xml.is(u"t"))
            stored += xml.text();
    });
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(stored)) {
        text += stored.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return text + stored.sliced(done);
}

/// A format without a code is built in. Those from 27 to 36 and from 50 to 58 are the East Asian dates.
bool isDateFormat(int id, const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard)");
    static const QRegularExpression datePart("[ymdhs]");
    if (!code.isEmpty())
        return code.toLower().remove(literal).contains(datePart);
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

QString dateOfSerial(double days, QDate epoch) {
    constexpr double mostDays = 2'900'000, secondsInDay = 86'400;
    if (!(days >= 0 && days <= mostDays))
        return "###"; // As a spreadsheet shows it.
    const QDateTime moment = epoch.startOfDay(QTimeZone::utc()).addSecs(std::llround(days * secondsInDay));
    return moment.toString(days < 1 ? "HH:mm:ss" : days == std::floor(days) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss");
}

/// From 0, for an address such as "AB12".
qint64 columnOfAddress(const QString& address) {
    qint64 number = 0;
    for (const QChar letter : address.left(4).toUpper())
        if (letter >= 'A' && letter <= 'Z')
            number = number * 26 + (letter.unicode() - 'A' + 1);
    return number - 1;
}

class XlsxReader {
public:
    explicit XlsxReader(Archive& archive) : m_archive(archive) {}

    std::vector<WorkbookSheet> read() {
        QHash<QString, QString> sheetPaths;
        XmlPart relations(m_archive, "xl/_rels/workbook.xml.rels");
        relations.walk([&] {
            const QString type = relations.attribute(u"Type").section('/', -1);
            const QString target = relations.attribute(u"Target");
            const QString path = QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : "xl/" + target);
            if (type == u"worksheet")
                sheetPaths[relations.attribute(u"Id")] = path;
            else if (type == u"sharedStrings")
                readStrings(path);
            else if (type == u"styles")
                readStyles(path);
        });
        XmlPart xml(m_archive, xlsxMainPart);
        xml.walk([&] {
            if (xml.is(u"workbookPr") && QStringList{"1", "true"}.contains(xml.attribute(u"date1904")))
                m_epoch = {1904, 1, 1};
            if (xml.is(u"sheet") && !xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive))
                if (const QString path = sheetPaths.take(xml.attribute(u"id")); !path.isEmpty())
                    readSheet(xml.attribute(u"name"), path);
        });
        return m_cells.take();
    }

private:
    void readStrings(const QString& path) {
        m_strings.clear();
        XmlPart xml(m_archive, path);
        xml.walk([&] {
            if (xml.is(u"si"))
                m_strings << xlsxString(xml);
        });
    }

    void readStyles(const QString& path) {
        m_showsDate.clear();
        QHash<int, bool> isDate;
        XmlPart xml(m_archive, path);
        const auto formatId = [&] { return xml.attribute(u"numFmtId").toInt(); };
        const auto addStyle = [&] {
            if (xml.is(u"Choice")) // The same style follows as a Fallback.
                xml.skip();
            else if (xml.is(u"xf"))
                m_showsDate << isDate.value(formatId(), isDateFormat(formatId(), {}));
        };
        xml.walk([&] {
            if (xml.is(u"numFmt"))
                isDate[formatId()] = isDateFormat(formatId(), xml.attribute(u"formatCode"));
            else if (xml.is(u"cellXfs"))
                xml.walk(addStyle);
        });
    }

    /// A row or cell that gives no address follows the one before.
    void readSheet(const QString& name, const QString& path) {
        m_cells.startSheet(name);
        qint64 row = -1, column = -1;
        XmlPart xml(m_archive, path);
        const auto addCells = [&] {
            const QString address = xml.attribute(u"r");
            if (xml.is(u"row")) {
                row = address.isEmpty() ? row + 1 : address.toInt() - qint64{1};
                column = -1;
            } else if (xml.is(u"c")) {
                column = address.isEmpty() ? column + 1 : columnOfAddress(address);
                if (row < 0 || column < 0)
                    throw damagedWorkbook();
                m_cells.put(row, column, cellValue(xml));
            }
        };
        xml.walk([&] {
            if (xml.is(u"sheetData"))
                xml.walk(addCells);
        });
    }

    QString cellValue(XmlPart& xml) const {
        const QString type = xml.attribute(u"t");
        const bool showsDate = m_showsDate.value(xml.attribute(u"s").toInt());
        QString value, formula;
        xml.walk([&] {
            if (xml.is(u"v"))
                value = xml.text();
            else if (xml.is(u"is"))
                value = xlsxString(xml);
            else if (xml.is(u"f"))
                formula = '=' + xml.text();
        });
        if (value.isEmpty())
            return type == u"str" ? QString() : formula;
        if (type == u"s") {
            const int place = value.toInt();
            if (place < 0 || place >= m_strings.size())
                throw damagedWorkbook();
            return m_strings[place];
        }
        if (type == u"b")
            return value == u"0" ? "FALSE" : "TRUE";
        if (type.isEmpty() || type == u"n")
            return showsDate ? dateOfSerial(value.toDouble(), m_epoch) : shownNumber(value);
        return value;
    }

    Archive& m_archive;
    WorkbookCells m_cells;
    QStringList m_strings;
    QList<bool> m_showsDate; ///< For each style.
    QDate m_epoch{1899, 12, 30};
};

} // namespace

std::vector<WorkbookSheet> readXlsx(Archive& archive) {
    return XlsxReader(archive).read();
}

} // namespace hopstep
