//! No student is lost, and nothing else becomes one.

use crate::support::{Course, Run};

const SET: &str = "part_b:\n  - {id: p, question: 'F is {{ F }}.', given: {F: 100 N}, steps: [M = F/10], vary: {F: 100..9000 N step 1}}\n";

/// `|` ends a row.
fn with_list(list: &str) -> Course {
    let assignment = "kind: assignment\nquestions: [s/p]\nclass: class.csv\n";
    let list = list.replace('|', "\r\n");
    Course::with_files(&[("problems/s.yaml", SET), ("problems/b.yaml", assignment), ("problems/class.csv", &list)])
}

fn build(course: &Course) -> Run {
    course.run(&["build", "problems/b.yaml", "--format", "md"])
}

/// Each student's register number, name and load.
fn students(course: &Course) -> Vec<String> {
    let table = course.text("out/b-answers.csv");
    table
        .lines()
        .skip(1)
        .map(|row| row.replace(", ", " ").replace('"', "").split(',').take(3).collect::<Vec<_>>().join(" "))
        .collect()
}

/// The loads are those that format 1 draws for these register numbers.
const CLASS: [&str; 3] = ["21ME001 Asha Rao 1132", "21ME002 Bala Dev 181", "21ME003 Chitra S 424"];

#[test]
fn every_student_is_found_and_nobody_else() {
    for list in [
        "Regulation,Register No,Name|R2021,21ME001,Asha Rao|R2021,21ME002,Bala Dev|R2021,21ME003,Chitra S",
        "Reg No,Name,Reg No,Name|21ME001,Asha Rao,21ME003,Chitra S|21ME002,Bala Dev,,",
        "S.No,Name,Reg No,,S.No,Name,Reg No|1,Asha Rao,21ME001,,3,Chitra S,21ME003|2,Bala Dev,21ME002,,4,,",
        "Roll No,Name,Reg No,Name|21ME001,Asha Rao,21ME003,Chitra S|21ME002,Bala Dev,,",
        "Reg No,Name|21ME001,Asha Rao|21ME002,Bala Dev|,Re-admitted|21ME003,Chitra S",
        "21ME001,Asha Rao,21ME003,Chitra S|21ME002,Bala Dev,,",
        "Reg No,Branch Name,Student Name,Mentor Name|21ME001,ME,Asha Rao,X|21ME002,ME,Bala Dev,X|21ME003,ME,Chitra S,Y",
        "Reg No,Name|21ME001,Asha Rao|21ME002,Bala Dev|Lateral entry,|21ME003,Chitra S|Total,3|,Signature of HOD",
        "A College,,|Student Name List,,|Batch: 2021-25,,|Sl.No,Register Number,Name|1,21ME001,Asha Rao|Page 1 of 2,,|\
         A College,,|Sl.No,Register Number,Name|2,21ME002,Bala Dev|3,21ME003,Chitra S|Class Advisor,,HOD",
        "Student,ID,SIS User ID,SIS Login ID,Quiz (12)|,,,,Manual Posting|    Points Possible,,,,10.00|\
         Asha Rao,501,21ME001,a,5|Bala Dev,502,21ME002,b,6|Chitra S,503,21ME003,c,7|\"Student, Test\",599,,f3,",
        "First name,Last name,ID number,Email address|Asha,Rao,21ME001,a@x.in|Bala,Dev,21ME002,b@x.in|Chitra,S,21ME003,c@x.in",
        "Last Name,First Name,Username,Student ID|Rao,Asha,21ME001,|Dev,Bala,21ME002,|S,Chitra,21ME003,",
    ] {
        let course = with_list(list);
        build(&course).clean();
        assert_eq!(students(&course), CLASS, "{list}");
    }
}

#[test]
fn blackboards_workbook_is_text() {
    let list = "\u{feff}\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\r\nRao\tAsha\tarao\t21ME001\r\nT\tT\tt_previewuser\t\r\n";
    let course = with_list("");
    course.write("problems/gc.xls", list.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    course.write("problems/b.yaml", "kind: assignment\nquestions: [s/p]\nclass: gc.xls\n");
    build(&course).clean();
    assert_eq!(students(&course), CLASS[..1]);
    course.write("problems/gc.xls", b"\xd0\xcf\x11\xe0");
    build(&course).fails_with("A class list is a CSV file.");
}

#[test]
fn a_student_may_be_named_like_a_heading_or_a_remark() {
    for list in [
        "Name|Asha|Page|Dean",
        "Regina,21ME001|Page,21ME002|Idris,21ME003",
        "Name,Roll No|Dean,21ME001|Roll,21ME002|Page,21ME003",
    ] {
        let course = with_list(list);
        build(&course).clean();
        assert_eq!(students(&course).len(), 3, "{list}");
    }
}

#[test]
fn a_list_that_format_1_read_keeps_its_draws() {
    // Format 1 took Canvas's own `ID`, and drew these loads for 501 and 502.
    let course = with_list("Student,ID,SIS User ID|Asha Rao,501,21ME001|Bala Dev,502,21ME002");
    build(&course).clean();
    assert_eq!(students(&course), ["21ME001 Asha Rao 7467", "21ME002 Bala Dev 4155"]);
}

#[test]
fn what_might_be_a_student_is_reported() {
    for (list, words, line) in [
        ("Reg No,Name|21ME001,Asha|Kumar,|21ME002,Bala", "`Kumar` is not taken for a student", 3),
        ("Reg No,Name|21ME001,Asha|Total: 1,|,Dr K Raman", "`Dr K Raman` is not taken for a student", 4),
        ("21ME009,Devi|Reg No,Name|21ME001,Asha", "stands above the heading", 1),
        ("Nummer,Vorname und so weiter 2|21ME001,Asha|21ME002,Bala", "is not taken for a student", 1),
        ("9100,Devi|Reg No,Name|9101,Asha", "stands above the heading", 1),
        ("Reg No,Name,,|21ME001,Asha,21ME002,Bala", "`21ME002` looks like a register number", 2),
        ("Reg No,Name|21ME001,\"Asha|21ME002,Bala", "`21ME002` looks like a register number", 2),
        ("Reg No|21ME001 to 21ME010|21ME012", "`21ME010` looks like a register number", 2),
        ("Reg No,Name|0042,Asha|43,Bala", "may have dropped its zeros", 3),
    ] {
        build(&with_list(list)).succeeds().says(words).says(&format!("class.csv:{line}:"));
    }
}

#[test]
fn lists_from_a_pdf_and_of_teams_are_read() {
    for list in [
        "1 21ME001 Asha Rao|2 21ME002 Bala Dev|3 21ME003 Chitra S",
        "S.No Reg No Name|1. 21ME001 Asha Rao|2. 21ME002 Bala Dev|3. 21ME003 Chitra S",
        "Team,Reg No 1,Name 1,Reg No 2,Name 2|A,21ME001,Asha Rao,21ME003,Chitra S|B,21ME002,Bala Dev,,",
        "Reg No,Name,Old Reg No|21ME001,Asha Rao,21ME901|21ME002,Bala Dev,|21ME003,Chitra S,",
    ] {
        let course = with_list(list);
        build(&course).clean();
        let without_load = |student: &str| student.rsplit_once(' ').unwrap().0.to_owned();
        let found: Vec<String> = students(&course).iter().map(|student| without_load(student)).collect();
        assert_eq!(found, CLASS.map(without_load), "{list}");
    }
    let course = with_list("1042 A|1042 B");
    build(&course).clean();
    assert!(students(&course)[1].starts_with("1042 B "));
}

#[test]
fn a_username_may_read_like_a_remark() {
    for list in [
        "Username|asha|total|ravi",
        "Username,Name|asha,Asha|total,Tom Otal|ravi,Ravi|Total,3",
        "Username,First name,Last name|hod,Ho,Dinh|sign,Si,Gn|ab1,Al,Bo",
        "Username,Name|ab1,Asha|total,Tom Otal|cd2,Ravi",
    ] {
        let course = with_list(list);
        build(&course).clean();
        assert_eq!(students(&course).len(), 3, "{list}");
    }
}

#[test]
fn a_row_that_may_be_a_remark_or_a_student_is_reported() {
    for (list, words) in [
        ("Username,Name|ASHA,Asha|TOTAL,Tom Otal|RAVI,Ravi", "`TOTAL, Tom Otal` is not taken"),
        ("Reg No,Name|21ME001,Asha|Lateral,Mia|21ME002,Bala", "`Lateral, Mia` is not taken"),
        ("Name,Roll|Asha,1|Ravi,2|Average,1.5", "`Average, 1.5` is not taken"),
        ("Reg No,Name,Note|101,Asha,\"late|102,Ravi,|103,Mia,", "`102` looks like a register number"),
    ] {
        build(&with_list(list)).succeeds().says(words);
    }
}

#[test]
fn numbers_and_names_are_parted_as_meant() {
    for (list, first, count) in [
        ("1. Asha Rao|2. Bala Dev|3. Mia", "1 Asha Rao ", 3),
        ("Name|1) Asha Rao|2) Bala Dev", "1 Asha Rao ", 2),
        ("21ME001 - Asha Rao|21ME002 - Bala Dev", "21ME001 Asha Rao ", 2),
        ("Matric No,Surname,Other Names|E001,Okoro,Ada Mary", "E001 Ada Mary Okoro ", 1),
        ("Team,Member 1,Member 2|1,21ME001,21ME002|2,21ME003,21ME004", "21ME001 ", 4),
        ("Reg No,Name,Address|101,Asha,\"12 Main St,|Salem\"|102,Bala,", "101 Asha ", 2),
    ] {
        let course = with_list(list);
        build(&course).clean();
        let found = students(&course);
        assert!(found[0].starts_with(first) && found.len() == count, "{list}: {found:?}");
    }
}
