// A file is read right, or refused in words that are true of it.
#include "core/formats/decoding.h"
#include "core/formats/grid_reader.h"
#include "core/formats/packed/workbook_writer.h"
#include "core/formats/writing.h"
#include "tests/support/reading.h"

#include <QTemporaryDir>

using namespace hopstep;
using namespace hopstep::test;

namespace {

/// The network's summary and its notes, or the refusal.
std::string folderOf(std::initializer_list<std::pair<const char*, QByteArray>> files) {
    const QTemporaryDir folder;
    for (const auto& [name, text] : files)
        writeFileAtomically(folder.filePath(name), text);
    try {
        const Reading reading = openScenario(folder.path());
        return summaryOf(reading.scenario.network) + notesOf(reading);
    } catch (const Error& error) {
        return error.what();
    }
}

} // namespace

TEST(Trust, WhatIsNoNetworkIsRefusedWithoutBlamingALine) {
    for (const auto& [text, words] : std::initializer_list<std::pair<QByteArray, const char*>>{
             {"2\nB 4 5001\nC 2.5 5002\n", "one router's own file"},
             {"NY 1\nLA 2\n", "one name and then a number"},
             {"1 192.0.2.7 6101\n2 192.0.2.7 6102\n1 2 9\n", "addresses or ports"},
             {"a b 5001\nb c 5002\nc a 5003\n", "addresses or ports"},
             {"5 1 2 8\n15 2 3 40\n25 1 2 -1\n", "first two columns"},
             {"edge 1 2 5\nedge 2 3 1\n", "“edge”"},
             {"link a b 3\nlink b c 1\n", "not recognised"},
             {"Ann Lee 23\nBo Kim 31\nCy Oh 27\n", "hardly share a router"},
             {"3 7\na b 3\nb c 4\n", "gives the count 7"},
             {"3\n0 1 4\n1 2 5\n0 2\n", "two numbers only"},
             {"2\n0 1 4\n3\n0 2 5\n1 2 1\n", "one number only"},
             {"p-q=3, p-r=7, q-r=2\n", "“p-q=3”"},
             {"- P to Q: 6\n- P to R: 2\n", "not recognised"},
             {"Dear class,\nplease hand in the third sheet by Monday.\nThank you\n", "not recognised"},
             {"import sys\ng.add(1, 2, 3)\n", "a Python program"},
             {"name: ring\ntopology:\n  nodes:\n    ga:\n      kind: linux\n", "YAML"},
             {"\\begin{tikzpicture}\n\\draw (a) to (b);\n", "TikZ"},
             {"hostname R1\ninterface Gi0/1\n ip ospf cost 4\n", "a router's configuration"}})
        EXPECT_THAT(refusalOf(text), testing::AllOf(testing::StartsWith("in: "), testing::HasSubstr(words),
                                                    testing::EndsWith("a b 3\n  b c 1\n  a c 7")))
            << text.toStdString();
}

TEST(Trust, ALineIsBlamedIfTheRestIsANetwork) {
    expectRefusals(
        {{"a b 3\nb c x\nc d 1\n", "line 2: “x” is not a cost"},
         {"a b -1\n", "line 1: The cost -1 is negative"},
         {"Source,Target,Type,Weight\nP,Q,Undirected,3\nP-R,Undirected,4\n", "line 3: This line has fewer cells"},
         {"\n[(5, 6, 4), (6, 7, 2), (7, 5, -3)]", "line 2: The cost -3"}});
}

TEST(Trust, ANamedLayoutIsTakenAtItsWord) {
    EXPECT_EQ(summaryOf(readText("a b 5001\nb c 5002\n", {.format = "links"}).scenario.network),
              "a-b 5001, b-c 5002");
}

TEST(Trust, LayoutsThatPassedForOthers) {
    expectReadAs("links", {{"1 2 4,2 3 1", "1-2 4, 2-3 1", "several links"},
                           {"a b 2,5 100 3\nb c 1 100 3", "a-b 2.5, b-c 1", "Extra columns"}});
    expectReadAs("neighbours", {{"Graph:\nA: B:4\nB: A:4\n", "A-B 4", "title"},
                                {"0 1 2\n1 2 3\n2 3\n3\n", "0-1 1, 0-2 1, 1-2 1, 1-3 1, 2-3 1", "hop count"}});
    expectReadAs("matrix", {{"4 3\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", "1-2 1, 2-3 1, 3-4 1", "count"}});
}

TEST(Trust, AListThatLooksDirectedNamesTheOption) {
    const QByteArray pairs = "p,q,3\nq,p,8\nq,r,5\n";
    expectReadAs("links", {{pairs, "p-q 3/8, q-r 5", "--one-way"},
                           {"# a directed graph\np q 3\n", "p-q 3", "--one-way"},
                           {"# undirected\np q 3\n", "p-q 3"}});
    const Reading reading = readText(pairs, {.oneWay = true});
    EXPECT_EQ(summaryOf(reading.scenario.network) + notesOf(reading), "p-q 3/8, q>r 5");
}

TEST(Trust, AFolderWithAFileForEachRouter) {
    EXPECT_EQ(folderOf({{"configA.txt", "2\nB 4 5001\nC 2.5 5002\n"},
                        {"configB.txt", "1\nA 4 5000\n"},
                        {"configC.txt", "1\r\nA 2.5 5000"}}),
              "A-B 4, A-C 2.5");
    EXPECT_EQ(folderOf({{"r10.dat", "R11 4\n"}, {"r11.dat", "R10 6\n"}}), "R10-R11 4/6");
    EXPECT_EQ(folderOf({{"one", "A 5000\n1\nB 4 5001\n"}, {"second", "B\nA 4\n"}, {"README.md", "How to run it"}}),
              "A-B 4Files that list no neighbours were skipped: README.md.");
    EXPECT_THAT(folderOf({{"A.txt", "B 4\n"}, {"B.txt", "A 4\n"}, {"C.txt", "2\nA 1\n"}}),
                testing::HasSubstr("C.txt: It counts 2 neighbours, but lists 1."));
    EXPECT_THAT(folderOf({{"1.txt", "a b 3\n"}, {"2.txt", "a b 4\n"}}),
                testing::HasSubstr("does not hold a file for each router"));
}

TEST(Trust, TheFirstSheetThatHoldsANetworkIsRead) {
    const Reading reading = readText(
        workbookOf({Table::of("Read me", {{"Hand this in by Monday, and not later."}}, {}),
                    Table::of("Links", {{"From"}, {"To"}, {"Cost"}}, {{{"New York"}, {"R #1"}, {"2.5"}}})}));
    EXPECT_EQ(summaryOf(reading.scenario.network), "New York-R #1 2.5");
    EXPECT_THAT(notesOf(reading), testing::HasSubstr("“Links” was read"));
}

TEST(Trust, TheUserChoosesColumnsAndLines) {
    const QByteArray text = "nodes 3\nlink a b 3 up\nlink b c 1 up\n";
    const GridChoice choice = suggestedChoice(gridOf(text, {}));
    EXPECT_EQ(summaryOf(readText(text, {.grid = choice}).scenario.network), "a-b 3, b-c 1");
    EXPECT_THAT(refusalOf(text, {.grid = GridChoice{1, 2, 3}}),
                testing::HasSubstr("line 1: A link needs two routers"));
    EXPECT_EQ(summaryOf(readText("addLink(p, q, delay=7)", {.grid = GridChoice{1, 2, 4, {}, GridChoice::anyMark}})
                            .scenario.network),
              "p-q 7");
}

TEST(Trust, CodePagesAreGuessed) {
    // Windows-1251, GBK, CP932, CP949 and Windows-1252.
    for (const auto& [hex, text] :
         {std::pair{"cceef1eae2e020cae0e7e0edfc20340acae0e7e0edfc20cfe5f0ecfc20330a",
                    "Москва Казань 4\nКазань Пермь 3\n"},
          {"b1b1bea920c9cfbaa320340ac9cfbaa320b9e3d6dd20330a", "北京 上海 4\n上海 广州 3\n"},
          {"938c8b9e2091e58de320340a91e58de3208b9e937320310a", "東京 大阪 4\n大阪 京都 1\n"},
          {"bcadbfef20bacebbea20340a", "서울 부산 4\n"},
          {"5afc726963682047656ee8766520340a426573616ee76f6e204bf66c6e20320a",
           "Zürich Genève 4\nBesançon Köln 2\n"}}) {
        const Decoded decoded = decodeText(QByteArray::fromHex(hex));
        EXPECT_EQ(decoded.text.toStdString(), text);
        EXPECT_EQ(decoded.notes.size(), 1);
    }
}
