from tests.drafting import Draft, read
from tests.layout.text_sheets import aligned, body, column, laid_out, texts

HEADER = ("TAG", "MODEL", "QTY")
ROWS = [("BDA-1", "X100", "1"), ("BBU-1", "B24", "1"), ("ANT", "OM-7", "12")]


def only_table(draft):
    (table,) = laid_out(draft).text.tables
    return table


def ruled(draft, sides, heights):
    for y in heights:
        draft.line((sides[0], y), (sides[-1], y))
    for x in sides:
        draft.line((x, heights[0]), (x, heights[-1]))
    return draft


def test_ruled_table():
    table = only_table(Draft().table("EQUIPMENT", HEADER, *ROWS))
    assert (table.title, table.header, texts(table)) == ("EQUIPMENT", HEADER, ROWS)


def test_labels_and_values_have_no_header():
    rows = [("Model", "X100"), ("Gain", "80 dB")]
    table = only_table(Draft().table("AMPLIFIER", *rows))
    assert (table.header, texts(table)) == ((), rows)


def test_unruled_table():
    table = only_table(aligned([HEADER, *ROWS], (100, 200, 300)))
    assert (table.header, texts(table)) == (HEADER, ROWS)


def test_unruled_table_with_a_wrapped_cell():
    rows = [
        ("TAG", "DESCRIPTION", "QTY"),
        ("BDA-1", "Amplifier in a", "1"),
        ("", "red cabinet", ""),
        ("ANT", "Omni", "9"),
    ]
    table = only_table(aligned(rows, (100, 200, 340), pitch=13))
    assert texts(table) == [("BDA-1", "Amplifier in a red cabinet", "1"), ("ANT", "Omni", "9")]


def test_a_few_unruled_labels_keep_their_values():
    rows = [("Impedance", "50 ohm"), ("Support", "(775) 555-0110"), ("Power", "200 W")]
    assert texts(only_table(aligned(rows, (72, 400), pitch=16, draft=Draft.attachment()))) == rows


def test_shaded_table():
    draft = Draft()
    for top in (187, 223):
        draft.rect(90, top, 360, top + 18, color=None, fill=(0.9, 0.9, 0.9))
    table = only_table(aligned([HEADER, *ROWS], (100, 200, 300), draft=draft))
    assert (table.header, texts(table)) == (HEADER, ROWS)


def test_one_shaded_row_does_not_part_a_table():
    draft = Draft().rect(90, 187, 360, 205, color=None, fill=(0.9, 0.9, 0.9))
    for y in (223, 241, 259):
        draft.line((90, y), (360, y))
    assert texts(only_table(aligned([HEADER, *ROWS], (100, 200, 300), draft=draft))) == ROWS


def test_ruled_columns_without_rules_between_rows():
    draft = ruled(aligned([HEADER, *ROWS], (100, 200, 300)), (90, 190, 290, 360), (187, 205, 262))
    assert texts(only_table(draft)) == ROWS


def test_merged_header_and_merged_rows():
    draft = ruled(Draft(), (100, 200, 400), (200, 240, 280))
    draft.line((200, 220), (400, 220)).line((300, 220), (300, 280)).line((200, 260), (400, 260))
    draft.text(110, 224, "TAG").text(280, 214, "GAIN").text(110, 264, "BDA-1")
    aligned([("UL", "DL"), ("60", "70"), ("62", "72")], (210, 310), y=234, pitch=20, draft=draft)
    table = only_table(draft)
    assert table.header == ("TAG", "GAIN UL", "GAIN DL")
    assert texts(table) == [("BDA-1", "60", "70"), ("BDA-1", "62", "72")]


def test_drawn_marks_in_a_matrix():
    draft = aligned(
        [("SIGNAL", "PANEL", "ALARM"), ("AC loss", "", ""), ("Low battery", "", "")], (105, 205, 305), 214, 20
    )
    ruled(draft, (100, 200, 300, 400), (200, 220, 240, 260))
    draft.circle(250, 230, 3, fill=(0, 0, 0)).line((345, 250), (349, 255), (356, 244))
    assert texts(only_table(draft)) == [("AC loss", "X", ""), ("Low battery", "", "X")]


def test_a_legends_symbol_is_an_empty_cell():
    draft = aligned([("SYMBOL", "DESCRIPTION"), ("", "Antenna"), ("", "Splitter")], (105, 205), 214, 20)
    ruled(draft, (100, 200, 400), (200, 220, 240, 260)).circle(150, 230, 6)
    symbol, description = only_table(draft).rows[0]
    assert (symbol.text, tuple(symbol.box), description.text) == ("", (100, 220, 200, 240), "Antenna")


def test_rooms_are_no_table():
    draft = ruled(Draft(), range(200, 1001, 160), (200, 420, 480, 700))
    for number, x in enumerate(range(240, 1000, 160)):
        column(draft, x, 300, "OFFICE", f"10{number}", "120 SF")
        column(draft, x, 580, "OFFICE", f"11{number}", "120 SF")
    assert laid_out(draft).text.tables == ()


def test_notes_side_by_side_are_no_table():
    note = "Run all of the cable in metal conduit on this level."
    rows = [(f"1.{n}", note, f"2.{n}", note) for n in range(1, 8)]
    assert laid_out(aligned(rows, (100, 130, 420, 450))).text.tables == ()


def test_a_list_under_an_underline_is_not_the_next_tables_title():
    draft = Draft().text(100, 150, "CODES", 14).line((100, 156), (400, 156))
    column(draft, 100, 172, "1. NFPA 72", "2. NFPA 1225")
    ruled(
        aligned([HEADER, *ROWS], (105, 205, 305), 234, 20, draft), (100, 200, 300, 400), range(220, 301, 20)
    )
    assert [each.text for each in body(draft)] == ["CODES", "NFPA 72", "NFPA 1225"]


def test_a_continued_table_takes_title_and_header():
    first, second = (
        Draft("E-1").table("EQUIPMENT", HEADER, *ROWS),
        Draft("E-2").table("EQUIPMENT (CONT'D)", *ROWS),
    )
    (table,) = read(first, second).sheets[1].text.tables
    assert (table.title, table.header, texts(table)) == ("EQUIPMENT", HEADER, ROWS)


def test_neighbouring_tables_with_their_own_headings_are_separate():
    sheets = [
        (f"R-{number}", title) for number, title in enumerate(("COVER", "SITE", "PLAN", "RISER", "DETAILS"))
    ]
    draft = aligned(sheets, (400, 450), draft=aligned([HEADER, *ROWS], (100, 200, 300)))
    draft.text(100, 175, "Equipment:")
    draft.text(400, 175, "Drawings:")
    found = {table.title: texts(table) for table in laid_out(draft).text.tables}
    assert found == {"Equipment": ROWS, "Drawings": sheets}


def test_a_riser_of_square_lines_is_no_table():
    draft = Draft()
    draft.line((300, 180), (300, 440))
    for floor in range(5):
        draft.line((100, 200 + 60 * floor), (700, 200 + 60 * floor))
    for floor in range(4):
        y = 230 + 60 * floor
        draft.text(105, y + 10, f"LEVEL {4 - floor}")
        draft.line((300, y), (500, y))
        draft.text(510, y, f"ANT-{4 - floor}")
    assert not laid_out(draft).text.tables
