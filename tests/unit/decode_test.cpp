#include "support/decode.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "reading.hpp"
#include "support/encoding.hpp"
#include "support/line_reader.hpp"

namespace hpsgc::test {
namespace {

using namespace std::string_literals;

/// The messages, and then the text.
std::string decode(const std::string& bytes) {
    Sources sources;
    Diagnostics diagnostics;
    const std::optional<FileId> file = decode_source("g.pl", bytes, sources, diagnostics);
    return render(diagnostics, sources) + (file ? sources[*file].text : "");
}

std::string refusal(const std::filesystem::path& path) {
    Sources sources;
    Diagnostics diagnostics;
    CHECK_FALSE(read_source(path, {}, {.file_size = 10}, sources, diagnostics));
    return render(diagnostics, sources);
}

std::string utf16(std::u16string_view text, Units units) {
    std::string bytes;
    for (const char16_t unit : text) {
        const auto low = static_cast<char>(unit & 0xFFU);
        const auto high = static_cast<char>(unit >> 8U);
        bytes += units == Units::utf16_little ? std::string{low, high} : std::string{high, low};
    }
    return bytes;
}

/// Each line with a semicolon after it, and a mark before it if it is faulty.
std::string lines(const std::string& bytes, std::size_t longest = 100) {
    std::istringstream stream(bytes);
    LineReader reader(bytes_from(stream), longest);
    std::string result;
    while (const std::optional<InputLine> line = reader.next()) {
        result += line->status == InputLine::Status::too_long ? "LONG " : "";
        result += line->status == InputLine::Status::not_text ? "BAD " : "";
        result += line->text + ";";
    }
    return result;
}

TEST_CASE("files and lines are the same however they were saved") {
    for (const std::string& bytes :
         {"ä\nb\n"s, "\xEF\xBB\xBFä\nb\n"s, "\xE4\r\nb\r\n"s, "a\u0308\rb\r"s,
          utf16(u"\uFEFFä\r\nb\r\n", Units::utf16_little), utf16(u"\uFEFFä\nb\n", Units::utf16_big),
          utf16(u"ä\nb\n", Units::utf16_little), utf16(u"ä\nb\n", Units::utf16_big)}) {
        CHECK(decode(bytes) == "ä\nb\n");
        CHECK(lines(bytes) == "ä;b;");
    }
}

TEST_CASE("UTF-16 without a mark is found in other scripts too") {
    for (const Units units : {Units::utf16_little, Units::utf16_big}) {
        CHECK(decode(utf16(u"ბავშვი\n", units)) == "ბავშვი\n");
        CHECK(lines(utf16(u"上𠀀ბ\nბ", units)) == "上𠀀ბ;ბ;");
    }
}

TEST_CASE("a mixture of encodings is named where it shows") {
    CHECK(decode("ä\r\nx\xF6") ==
          "g.pl:2:2: warning: the file mixes UTF-8 and Latin-1: byte 0xF6 is not UTF-8 and is read "
          "as Latin-1; save the whole file as UTF-8\n    xö\n     ^\nä\nxö");
}

TEST_CASE("a coding line settles what the bytes leave open") {
    const std::string latin1 = "% -*- mode: prolog; coding: Latin-1-unix -*-\n";
    CHECK(decode(latin1 + "\xC3\xA4\xF6") == latin1 + "Ã¤ö");
    CHECK(decode(latin1 + "ä") ==
          "g.pl:2:1: warning: the file is read as UTF-8, although its coding line says 'latin-1'; "
          "save it as UTF-8 and say 'utf-8' there\n    ä\n    ^\n" +
              latin1 + "ä");
    CHECK(decode("%-*-coding:utf-8-*-\n\xE4")
              .starts_with("g.pl:2:1: warning: the file is read as Latin-1, although its coding "
                           "line says 'utf-8';"));
}

TEST_CASE("what is not text is refused") {
    CHECK(decode("abc.\n\0"s) ==
          "g.pl:2:1: error: the file holds a NUL byte, so it is damaged or is not text\n"
          "    \uFFFD\n    ^\n");
    CHECK(decode(utf16(u"\uFEFFa", Units::utf16_little) + "b") ==
          "g.pl:1:2: error: the file starts as UTF-16 but holds a NUL or half a character, so it "
          "is damaged or is not text\n    a\uFFFD\n     ^\n");
}

TEST_CASE("a file that cannot be read says why") {
    CHECK(refusal("/no/such") == "hpsgc: error: cannot read '/no/such': there is no such file\n");
    CHECK(refusal("/") == "hpsgc: error: cannot read '/': it is a folder\n");
    CHECK(refusal("/dev/zero") ==
          "hpsgc: error: '/dev/zero' is larger than the limit of 10 bytes (--max-file-size)\n");
}

TEST_CASE("a faulty line costs that line only") {
    CHECK(lines("abc\n" + repeated("x", 100'000) + "\n\nd", 3) == "abc;LONG xxx;;d;");
    CHECK(lines("one\nt\0o\nthree"s) == "one;BAD t\uFFFDo;three;");
}

TEST_CASE("a line is returned without waiting for the next") {
    const std::vector<std::string> chunks{"a", "\r", "\nb\n"};
    std::size_t reads = 0;
    const auto source = [&](std::span<char> buffer) {
        return chunks.at(reads++).copy(buffer.data(), buffer.size());
    };
    LineReader reader(source, 100);
    CHECK(reader.next()->text == "a");
    CHECK(reads == 2);
    const std::optional<InputLine> second = reader.next();
    CHECK(second->text == "b");
    CHECK(second->number == 2);
}

TEST_CASE("the quotes and the ellipsis that Windows adds to Latin-1 are read as such") {
    CHECK(decode("\x93it\x92s\x85\x94 \xE4") == "“it’s…” ä");
}

}  // namespace
}  // namespace hpsgc::test
