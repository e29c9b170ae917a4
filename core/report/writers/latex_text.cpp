#include "core/report/writers/latex.h"

#include "core/report/code_page.h"

#include <QHash>

namespace hopstep {
namespace {

const QHash<char32_t, QString>& latexSpellings() {
    static const QHash<char32_t, QString> spellings = [] {
        QHash<char32_t, QString> made{{U'\\', "\\textbackslash{}"},
                                      {U'~', "\\textasciitilde{}"},
                                      {U'^', "\\textasciicircum{}"},
                                      {U'<', "\\textless{}"},
                                      {U'>', "\\textgreater{}"},
                                      {U'|', "\\textbar{}"},
                                      {U'"', "\\textquotedbl{}"},
                                      {U'`', "\\textasciigrave{}"},
                                      {U'∞', "$\\infty$"},
                                      {U'′', "$'$"},
                                      {U'−', "$-$"},
                                      {U'→', "$\\rightarrow$"},
                                      {U'←', "$\\leftarrow$"},
                                      {U'↔', "$\\leftrightarrow$"},
                                      {U'≤', "$\\leq$"},
                                      {U'≥', "$\\geq$"},
                                      {U'≠', "$\\neq$"},
                                      {U'≈', "$\\approx$"},
                                      {U'∈', "$\\in$"},
                                      {U'×', "$\\times$"},
                                      {U'·', "$\\cdot$"},
                                      {U'\t', " "},
                                      {U'\r', ""},
                                      {U'\n', " "}};
        for (const QChar c : QStringView(u"#$%&_{}"))
            made.insert(c.unicode(), QString('\\') + c);
        // At the start of a row these would be read as part of the \\ before them.
        for (const QChar c : QStringView(u"[]*"))
            made.insert(c.unicode(), '{' + QString(c) + '}');
        // From α and from Α. A capital that looks like a Latin letter has no command.
        const auto addGreek = [&made](char32_t letter, const QString& names) {
            for (const QString& name : names.split(' '))
                made.insert(letter++, name.size() > 1 ? "$\\" + name + '$' : name);
        };
        addGreek(U'α', "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma "
                       "sigma tau upsilon phi chi psi omega");
        addGreek(U'Α',
                 "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega");
        return made;
    }();
    return spellings;
}

bool needsKotex(char32_t c) {
    // Its fonts also have the Chinese characters and kana of the Korean standard. Others would vanish unannounced.
    if (const QChar::Script script = QChar::script(c);
        script == QChar::Script_Han || script == QChar::Script_Hiragana || script == QChar::Script_Katakana)
        return isInCodePage(c, "euc-kr");
    return (c >= U'가' && c <= U'힣') || (c >= U'ㄱ' && c <= U'ㅣ');
}

bool isCyrillicLetter(char32_t c) {
    return (c >= U'Ё' && c <= U'џ' && c != U'Ѝ' && c != U'ѐ' && c != U'ѝ') || c == U'Ґ' || c == U'ґ';
}

bool isInT1(char32_t c) {
    constexpr std::u32string_view missing = U"ĦħĸĿŀŉŦŧſ";
    constexpr std::u32string_view further = U"ȘșȚț–—‘’“”„…•€";
    return (c >= U' ' && c <= U'~') || (c >= 0xA0 && c <= 0x17F && missing.find(c) == missing.npos) ||
           further.find(c) != further.npos;
}

QString latexCharacter(char32_t c) {
    const QString itself = QString::fromUcs4(&c, 1);
    if (const auto spelling = latexSpellings().constFind(c); spelling != latexSpellings().constEnd())
        return *spelling;
    if (isInT1(c) || needsKotex(c) || isCyrillicLetter(c))
        return itself;
    // A letter with more accents than the fonts have keeps those that they do have.
    if (QChar::decompositionTag(c) == QChar::Canonical &&
        (QChar::script(c) == QChar::Script_Latin || QChar::script(c) == QChar::Script_Greek))
        return latexCharacter(QChar::decomposition(c).at(0).unicode());
    return "{[}U+" + QString::number(c, 16).toUpper().rightJustified(4, '0') + "{]}";
}

QString latexRun(const QString& text) {
    QString escaped;
    char32_t previous = 0;
    // The zero at the end closes a Cyrillic group.
    for (const char32_t c : text.toStdU32String() + U'\0') {
        if (isCyrillicLetter(c) != isCyrillicLetter(previous))
            escaped += isCyrillicLetter(c) ? "{\\fontencoding{T2A}\\fontfamily{cmr}\\selectfont " : "}";
        // TeX would join these pairs into a dash or a quotation mark.
        if (c == previous && (c == U'-' || c == U',' || c == U'\''))
            escaped += "{}";
        if (c != 0)
            escaped += latexCharacter(c);
        previous = c;
    }
    return escaped;
}

} // namespace

QString latexEscaped(const QString& text) {
    QString escaped;
    for (const TextRun& run : runsOf(text))
        escaped += run.isSubscript ? "\\textsubscript{" + latexRun(run.text) + '}' : latexRun(run.text);
    return escaped;
}

QString latexDocument(const QString& body) {
    QString text = "\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n";
    text +=
        body.contains("\\fontencoding{T2A}") ? "\\usepackage[T2A,T1]{fontenc}\n" : "\\usepackage[T1]{fontenc}\n";
    text += "\\usepackage[utf8]{inputenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
            "\\usepackage{array,booktabs,longtable,graphicx}\n";
    if (std::ranges::any_of(body, [](QChar c) { return needsKotex(c.unicode()); }))
        text += "\\usepackage{kotex}\n";
    if (body.contains("\\begin{tikzpicture}") || body.contains("\\tikz"))
        text += "\\usepackage{tikz}\n";
    if (body.contains("\\begin{axis}"))
        text += "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.9}\n";
    return text + "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{6pt}\n\\begin{document}\n\n" + body +
           "\n\\end{document}\n";
}

QString latexHeading(const QString& title) {
    return title.isEmpty() ? QString() : "\\subsection*{" + latexEscaped(title) + "}\n";
}

QString latexNumber(double value) {
    return QString::number(qRound64(value * 100) / 100.0, 'g', 12);
}

} // namespace hopstep
