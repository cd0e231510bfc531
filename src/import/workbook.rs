//! Excel and LibreOffice workbooks.

use std::io::Cursor;

use calamine::{Data, Dimensions, Range, Reader, SheetType, SheetVisible, Sheets};
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report, Severity};

use super::rich_text;
use super::sheet::{Cell, CellKind, Worksheet};

/// A small file can unpack to a huge one.
const MAX_UNPACKED: u64 = 200 << 20;
const MAX_ROWS: usize = 200_000;
const MAX_COLUMNS: usize = 200;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The sheets that are in view and not empty.
pub fn read(file: &str, bytes: &[u8], report: &mut Report) -> Result<Vec<Worksheet>, Fault> {
    let mut warn = |message: String, hint: &str| {
        report.push(Diagnostic { severity: Severity::Warning, ..Diagnostic::unplaced(message).hint(hint) });
    };
    let mut spelt = None;
    if let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) {
        if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED.into()) {
            return Err(too_large());
        }
        let holds = |folder: &str| archive.file_names().flatten().any(|name| name.starts_with(folder));
        if holds("word/") {
            return Err(Fault::new("it is a Word document", "Copy its table into a spreadsheet, and import that."));
        }
        if holds("xl/drawings/drawing") || holds("Pictures/") {
            let hint = "Save each picture as a file and name it under `figure:`. Type each equation as TeX.";
            warn(format!("The pictures and drawn equations in `{file}` are not imported."), hint);
        }
        if holds("xl/workbook.xml") {
            spelt = rich_text::spelt_out(&mut archive, MAX_UNPACKED);
        }
    }
    let bytes = spelt.as_deref().unwrap_or(bytes);
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| unreadable())?;
    let mut sheets = Vec::new();
    let tabs = workbook.sheets_metadata().to_vec();
    for tab in tabs.iter().filter(|tab| tab.typ == SheetType::WorkSheet) {
        let range = workbook.worksheet_range(&tab.name).map_err(|_| unreadable())?;
        let merged = match &mut workbook {
            Sheets::Xlsx(workbook) => workbook.merge_cells_by_sheet_name(&tab.name).unwrap_or_default(),
            Sheets::Xls(workbook) => workbook.merge_cells_by_sheet_name(&tab.name).unwrap_or_default(),
            _ => Vec::new(),
        };
        match grid(&range, &merged)? {
            rows if rows.is_empty() => {}
            rows if tab.visible == SheetVisible::Visible => sheets.push(Worksheet::new(file, &tab.name, rows, None)),
            _ => warn(format!("The hidden sheet `{}` is left out.", tab.name), "To import it, unhide it first."),
        }
    }
    Ok(sheets)
}

fn unreadable() -> Fault {
    let hint = "Open it in your spreadsheet program, and save it again as .xlsx with no password.";
    Fault::new("it is damaged, has a password, or is not a workbook", hint)
}

fn too_large() -> Fault {
    let hint = "Delete the rows and columns beyond the questions, or save each sheet as CSV.";
    Fault::new(format!("it holds more than {MAX_ROWS} rows, {MAX_COLUMNS} columns or 200 MB"), hint)
}

fn grid(range: &Range<Data>, merged: &[Dimensions]) -> Result<Vec<Vec<Cell>>, Fault> {
    let (top, left) = range.start().unwrap_or_default();
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    for (row, column, data) in range.used_cells() {
        let (row, column) = (row + top as usize, column + left as usize);
        if row >= MAX_ROWS || column >= MAX_COLUMNS {
            return Err(too_large());
        }
        rows.resize_with(rows.len().max(row + 1), Vec::new);
        set_cell(&mut rows[row], column, cell(data));
    }
    for Dimensions { start: (top, column), end: (bottom, _) } in merged {
        let (top, column) = (*top as usize, *column as usize);
        let Some(first) = rows.get(top).and_then(|row| row.get(column)).cloned() else { continue };
        for row in rows.iter_mut().take(*bottom as usize + 1).skip(top + 1) {
            set_cell(row, column, Cell { kind: CellKind::Merged, ..first.clone() });
        }
    }
    Ok(rows)
}

fn set_cell(row: &mut Vec<Cell>, column: usize, cell: Cell) {
    row.resize_with(row.len().max(column + 1), Cell::default);
    row[column] = cell;
}

fn cell(data: &Data) -> Cell {
    match data {
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Cell::new(&format!("{year}-{month:02}-{day:02}"), CellKind::Date)
        }
        Data::DateTimeIso(date) => Cell::new(date.split('T').next().unwrap_or(date), CellKind::Date),
        Data::Error(error) => Cell::new(&error.to_string(), CellKind::Failed),
        // A spreadsheet shows fifteen figures, and so hides the noise of its arithmetic.
        Data::Float(number) => {
            Cell::new(&format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(), CellKind::Typed)
        }
        other => Cell::new(&other.to_string(), CellKind::Typed),
    }
}
