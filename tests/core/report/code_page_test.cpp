#include "core/report/code_page.h"

#include <gtest/gtest.h>

using namespace hopstep;

namespace {

std::string decodedAs(const QString& encoding, const QByteArray& bytes) {
    return decodeStrictly(bytes, encoding).value_or("refused").toStdString();
}

} // namespace

TEST(CodePages, AreThoseOfWindowsUnderAnyUsualName) {
    // 똠 is in CP949 but not in the standard EUC-KR, and a Japanese backslash is no yen sign.
    for (const char* name : {"cp949", "euc-kr", "windows-949"})
        EXPECT_EQ(decodedAs(name, "\xBC\xAD\xBF\xEF \x8C\x63"), "서울 똠") << name;
    for (const char* name : {"cp932", "shift_jis"})
        EXPECT_EQ(decodedAs(name, "\x93\x8C\x8B\x9E\\"), "東京\\") << name;
    EXPECT_EQ(decodedAs("gbk", "\xB1\xB1\xBE\xA9"), "北京");
    EXPECT_EQ(decodedAs("big5", "\xA5\x78\xA5\x5F"), "台北");
    EXPECT_EQ(decodedAs("windows-1251", "\xCE\xEC\xF1\xEA"), "Омск");
    EXPECT_EQ(decodedAs("koi8-r", "\xEF\xCD\xD3\xCB"), "Омск");
    EXPECT_EQ(decodedAs("windows-1250", "\xA3\xF3\x64\x9F"), "Łódź");
    EXPECT_EQ(decodedAs("windows-1252", "\x80\x81\xE9"), "€\u0081é");
    EXPECT_EQ(decodedAs("windows-1258", "Hue"), "Hue");
}

TEST(CodePages, RefuseWhatTheyDoNotAllow) {
    EXPECT_EQ(decodedAs("cp949", "a \xBC"), "refused");
    EXPECT_EQ(decodedAs("cp949", "\xBC a"), "refused");
    EXPECT_EQ(decodedAs("utf-8", "\xE9"), "refused");
    EXPECT_FALSE(isKnownEncoding("klingon"));
    EXPECT_EQ(decodedAs("cp949//ignore", "\xBC a"), "refused");
}

TEST(CodePages, DecodeALongText) {
    EXPECT_EQ(decodeStrictly(QByteArray("a\xBC\xAD").repeated(9000), "cp949"), QString("a서").repeated(9000));
}

TEST(CodePages, TellWhichCharactersTheyHave) {
    EXPECT_TRUE(isInCodePage(U'東', "euc-kr"));
    EXPECT_FALSE(isInCodePage(U'东', "euc-kr"));
}
