//! A QTI 1.2 package, as Canvas reads it. An item has one box, so each value that a problem asks for is an item.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use indexmap::IndexMap;
use solvebook_documents::bank::{ItemKind, QuizBlank, QuizChoices, QuizMatching};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{DateTime, System, ZipWriter};

use super::html::QuizHtml;
use super::item::WrittenItem;
use super::qti_response::{Response, material};
use super::{Pool, Quiz, boxes, html};
use crate::html::escape;

const XML: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
pub const PICTURE_FOLDER: &str = "%24IMS-CC-FILEBASE%24/images";
const FEEDBACK: &str = "<respcondition continue=\"Yes\"><conditionvar><other/></conditionvar>\
    <displayfeedback feedbacktype=\"Response\" linkrefid=\"general_fb\"/></respcondition>\n";

pub fn write(quizzes: &[&Quiz]) -> ZipResult<Vec<u8>> {
    let items = quizzes.iter().flat_map(|quiz| &quiz.pools).flat_map(|pool| &pool.variants);
    let pictures = items.flat_map(WrittenItem::attachments);
    let pictures: BTreeMap<String, &[u8]> =
        pictures.map(|each| (format!("images/{}", each.name), &each.bytes[..])).collect();
    let ids: Vec<String> = quizzes.iter().map(|quiz| ident(&[&quiz.within.join("/"), &quiz.name])).collect();

    // A fixed date and system keep the bytes the same on every run and machine.
    let options = SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Unix);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.add_directory("non_cc_assessments/", options)?;
    let mut add = |path: &str, bytes: &[u8]| zip.start_file(path, options).and_then(|()| Ok(zip.write_all(bytes)?));
    add("imsmanifest.xml", manifest(&ids, pictures.keys()).as_bytes())?;
    for (quiz, id) in quizzes.iter().zip(&ids) {
        let Assessment { xml, points } = assessment(quiz, id);
        add(&format!("{id}/{id}.xml"), xml.as_bytes())?;
        add(&format!("{id}/assessment_meta.xml"), meta(quiz, id, points).as_bytes())?;
    }
    for (path, bytes) in &pictures {
        add(path, bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// The same for the same question on every export, and made only of characters that Canvas leaves alone.
fn ident(names: &[&str]) -> String {
    format!("q{}", &blake3::hash(names.join("\n").as_bytes()).to_hex()[..32])
}

fn manifest<'a>(ids: &[String], pictures: impl Iterator<Item = &'a String>) -> String {
    let quiz = |id: &String| {
        format!(
            "<resource identifier=\"{id}\" type=\"imsqti_xmlv1p2\"><file href=\"{id}/{id}.xml\"/>\
             <dependency identifierref=\"{id}_meta\"/></resource>\n\
             <resource identifier=\"{id}_meta\" type=\"associatedcontent/imscc_xmlv1p1/learning-application-resource\" \
             href=\"{id}/assessment_meta.xml\"><file href=\"{id}/assessment_meta.xml\"/></resource>\n"
        )
    };
    let picture = |path: &String| {
        let id = ident(&[path]);
        format!(
            "<resource identifier=\"{id}\" type=\"webcontent\" href=\"{path}\"><file href=\"{path}\"/></resource>\n"
        )
    };
    format!(
        "{XML}<manifest identifier=\"{}\" xmlns=\"http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1\">\n\
         <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n\
         <organizations/>\n<resources>\n{}</resources>\n</manifest>\n",
        ident(&[&ids.concat()]),
        ids.iter().map(quiz).chain(pictures.map(picture)).collect::<String>()
    )
}

fn meta(quiz: &Quiz, id: &str, points: f64) -> String {
    let (title, points) = (escape(&quiz.title), rounded_points(points));
    format!(
        "{XML}<quiz identifier=\"{id}\" xmlns=\"http://canvas.instructure.com/xsd/cccv1p0\">\n\
         <title>{title}</title>\n<description>{}</description>\n<shuffle_answers>false</shuffle_answers>\n\
         <quiz_type>assignment</quiz_type>\n<points_possible>{points}</points_possible>\n\
         <allowed_attempts>1</allowed_attempts>\n<available>false</available>\n\
         <assignment identifier=\"{id}_assignment\">\n<title>{title}</title>\n<workflow_state>unpublished</workflow_state>\n\
         <quiz_identifierref>{id}</quiz_identifierref>\n<points_possible>{points}</points_possible>\n\
         <grading_type>points</grading_type>\n<submission_types>online_quiz</submission_types>\n</assignment>\n</quiz>\n",
        escape(&escape(&quiz.within.join(", ")))
    )
}

struct Assessment {
    xml: String,
    /// What it is out of.
    points: f64,
}

fn assessment(quiz: &Quiz, id: &str) -> Assessment {
    let (mut body, mut total) = (String::new(), 0.0);
    for pool in &quiz.pools {
        for (key, members) in groups(pool) {
            let title = |question_id: &str| format!("{question_id} {key}").trim().to_owned();
            let points = members[0].marks();
            total += points;
            let write_member = |member: &GroupMember| {
                let title = title(&pool.id_of(member.variant));
                item(&ident(&[id, &title]), &title, points, member)
            };
            let items: String = members.iter().map(write_member).collect();
            body += &match members.len() {
                1 => items,
                _ => group(&ident(&[id, &pool.id, key, "group"]), &title(&pool.id), points, &items),
            };
        }
    }
    let xml = format!(
        "{XML}<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n\
         <assessment ident=\"{id}\" title=\"{}\">\n<qtimetadata>{}</qtimetadata>\n\
         <section ident=\"root_section\">\n{body}</section>\n</assessment>\n</questestinterop>\n",
        escape(&quiz.title),
        field("cc_maxattempts", "1")
    );
    Assessment { xml, points: total }
}

/// One thing that one variant asks for.
struct GroupMember<'a> {
    /// Its index in the pool.
    variant: usize,
    item: &'a WrittenItem,
    asked: Asked<'a>,
}

#[derive(Clone, Copy)]
enum Asked<'a> {
    Essay,
    Blank(&'a QuizBlank),
    Choice(&'a QuizChoices<QuizHtml>),
    Matching(&'a QuizMatching<QuizHtml>),
}

impl GroupMember<'_> {
    fn marks(&self) -> f64 {
        match self.asked {
            Asked::Essay | Asked::Choice(_) | Asked::Matching(_) => self.item.marks,
            Asked::Blank(blank) => blank.marks,
        }
    }
}

/// The variants that ask each thing, by the key of its blank.
fn groups(pool: &Pool) -> IndexMap<&str, Vec<GroupMember<'_>>> {
    let mut groups: IndexMap<&str, Vec<GroupMember>> = IndexMap::new();
    for (variant, item) in pool.variants.iter().enumerate() {
        let mut add = |key, asked| groups.entry(key).or_default().push(GroupMember { variant, item, asked });
        match &item.kind {
            ItemKind::Essay { .. } => add("", Asked::Essay),
            ItemKind::Choice(choices) => add("", Asked::Choice(choices)),
            ItemKind::Matching(matching) => add("", Asked::Matching(matching)),
            ItemKind::Blanks(blanks) => blanks.iter().for_each(|blank| add(&blank.key, Asked::Blank(blank))),
        }
    }
    groups
}

fn group(id: &str, title: &str, points: f64, items: &str) -> String {
    format!(
        "<section ident=\"{id}\" title=\"{}\">\n<selection_ordering><selection><selection_number>1</selection_number>\
         <selection_extension><points_per_item>{}</points_per_item></selection_extension></selection></selection_ordering>\n\
         {items}</section>\n",
        escape(title),
        rounded_points(points)
    )
}

/// Canvas draws from each group independently, so every item holds the whole statement.
fn item(id: &str, title: &str, points: f64, GroupMember { item, asked, .. }: &GroupMember) -> String {
    let Response { kind, answer_ids, input, scoring: score } = match asked {
        Asked::Essay => Response::essay(),
        Asked::Blank(blank) => Response::blank(id, &blank.accepted),
        Asked::Choice(choices) => Response::choice(id, choices),
        Asked::Matching(matching) => Response::matching(matching),
    };
    let statement = boxes::without_comments(item.statement.for_qti());
    // Scoring ends the processing, so feedback comes first. An essay is not scored, and follows text2qti's order.
    let (statement, conditions) = match asked {
        Asked::Essay => (statement, score + FEEDBACK),
        Asked::Choice(_) | Asked::Matching(_) => (statement, format!("{FEEDBACK}{score}")),
        Asked::Blank(blank) => {
            (format!("{statement}\n<p>{}</p>", html::line(&blank.prompt)), format!("{FEEDBACK}{score}"))
        }
    };
    let fields = [
        ("question_type", kind),
        ("points_possible", &rounded_points(points)),
        ("original_answer_ids", &answer_ids),
        ("assessment_question_identifierref", &format!("{id}_ref")),
    ];
    format!(
        "<item ident=\"{id}\" title=\"{}\">\n<itemmetadata><qtimetadata>{}</qtimetadata></itemmetadata>\n\
         <presentation>{}\n{input}</presentation>\n\
         <resprocessing><outcomes><decvar maxvalue=\"100\" minvalue=\"0\" varname=\"SCORE\" vartype=\"Decimal\"/></outcomes>\n\
         {conditions}</resprocessing>\n\
         <itemfeedback ident=\"general_fb\"><flow_mat>{}</flow_mat></itemfeedback>\n</item>\n",
        escape(title),
        fields.map(|(label, entry)| field(label, entry)).concat(),
        material(&statement),
        material(item.solution.for_qti())
    )
}

fn field(label: &str, entry: &str) -> String {
    format!("<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>")
}

fn rounded_points(points: f64) -> String {
    ((points * 1e4).round() / 1e4).to_string()
}
