"""Prints src/elevation/gis/epsg_tables.h, from the copy of the EPSG registry that comes with PROJ.

    python3 tools/epsg_tables.py /usr/share/proj/proj.db > src/elevation/gis/epsg_tables.h
"""

import sqlite3
import sys
import textwrap

METRE = 9001
FIRST_AXIS = """SELECT CAST(crs.code AS INT), CAST(axis.uom_code AS INT), axis.orientation FROM {} crs JOIN axis
    USING (coordinate_system_auth_name, coordinate_system_code)
    WHERE crs.auth_name = 'EPSG' AND axis.coordinate_system_order = 1 ORDER BY 1"""


def runs_of(systems: list[tuple[int, int]]) -> list[str]:
    """Codes in a row that have the same unit share an entry."""
    runs: list[list[int]] = []
    for code, unit in systems:
        if runs and runs[-1][1:] == [code - 1, unit]:
            runs[-1][1] = code
        else:
            runs.append([code, code, unit])
    return [f"{{{first},{last},{unit}}}" for first, last, unit in runs]


def print_table(comment: str, kind: str, name: str, entries: list[str]) -> None:
    rows = textwrap.fill(", ".join(entries), 110, initial_indent="    ", subsequent_indent="    ")
    print(f"/// {comment}\ninline constexpr std::array<{kind}, {len(entries)}> {name}{{{{\n{rows}}}}};\n")


def main(database: str) -> None:
    registry = sqlite3.connect(f"file:{database}?mode=ro", uri=True)
    version, = registry.execute("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'").fetchone()
    units = registry.execute("""SELECT code, conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG'
        AND type = 'length' AND name NOT LIKE '% per %' AND name NOT LIKE 'Bin %' ORDER BY 1""")
    vertical = registry.execute(FIRST_AXIS.format("vertical_crs")).fetchall()
    projected = registry.execute(FIRST_AXIS.format("projected_crs")).fetchall()
    print(f"""// Facts from the EPSG Geodetic Parameter Dataset {version}, which is owned by IOGP (epsg.org).
// tools/epsg_tables.py writes this file.
#pragma once

#include <array>
#include <utility>

namespace vantage::epsg {{

/// The coordinate systems with these codes, both included, and the code of their unit.
struct Systems {{
  int first, last, unit;
}};

// clang-format off""")
    print_table("In metres.", "std::pair<int, double>", "kUnits", [f"{{{code},{size:.15g}}}" for code, size in units])
    print_table("Of heights and of depths.", "Systems", "kVertical", runs_of([row[:2] for row in vertical]))
    print_table("Those of them that point down.", "int", "kDepths",
                [str(code) for code, _, way in vertical if way == "down"])
    print_table("Only those that are not in metres. The others are five times as many.", "Systems", "kProjected",
                runs_of([row[:2] for row in projected if row[1] != METRE]))
    print("// clang-format on\n\n}  // namespace vantage::epsg")


if __name__ == "__main__":
    main(*sys.argv[1:])
