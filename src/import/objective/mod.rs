//! Tells an objective question from a written one, and finds what its answer names.

mod answer;
mod choices;
mod matching;

use answer::Named;
pub use choices::{Choice, ChoiceRun, find};
use solvebook_engine::course::count_blanks;
use solvebook_engine::diagnostic::Fault;

use super::question::{ImportedQuestion, Objective};
use super::rich::{Line, Look, Rich, run_on};
use super::wording::{ObjectiveKind, is_question};
use super::{pattern, words, yaml};

const AS_WRITTEN: &str = "It is imported as a written question. To have it marked, give it `choices` and an `answer`.";

#[derive(Default)]
pub struct Outcome {
    /// Labels and answers, which the set holds in another form.
    pub understood: Vec<Rich>,
    /// What is wrong with this question.
    pub doubt: Option<Fault>,
    /// What is likely to hold of many, and is better said once.
    pub remark: Option<Fault>,
}

/// The lines as one text, with line breaks between them.
pub fn as_lines(lines: &[Line]) -> Rich {
    Rich::joined(lines.iter().map(|line| &line.text), "\n")
}

/// Makes the question an objective one, if it is. `cells` are the choices that had cells of their own, or one for them all.
pub fn settle(question: &mut ImportedQuestion, cells: Vec<Choice>, expected: Option<ObjectiveKind>) -> Outcome {
    let mut understood = Vec::new();
    let columns = choices::of_cells(cells, &mut understood);
    let is_lone = columns.len() == 1;
    let mut outcome = with_columns(question, columns, expected);
    if is_lone {
        outcome.doubt = Some(Fault::new("This question has only one choice.", AS_WRITTEN));
    }
    outcome.understood.extend(understood);
    question.is_doubted |= outcome.doubt.is_some() || outcome.remark.is_some() && question.objective.is_none();
    outcome
}

fn with_columns(question: &mut ImportedQuestion, columns: Vec<Choice>, expected: Option<ObjectiveKind>) -> Outcome {
    let mut objective = question.clone();
    let has_columns = columns.len() > 1;
    question.question.extend(columns.iter().map(Choice::as_line));
    let run = match has_columns {
        true => Some(ChoiceRun { before: objective.question.clone(), choices: columns, after: Vec::new() }),
        false => find(&question.question),
    };
    let matched = if has_columns { None } else { matching::settle(&mut objective) };
    if objective.objective.is_none() {
        objective.question.clone_from(&question.question);
    }
    let outcome = match (matched, run) {
        (Some(outcome), _) => outcome,
        (None, Some(run)) => {
            let is_posed = has_columns || run.is_posed(expected);
            with_choices(&mut objective, run, is_posed)
        }
        (None, None) => true_or_false(&mut objective, expected).or_else(|| blanks(&mut objective)).unwrap_or_default(),
    };
    if objective.objective.is_none() {
        return Outcome { understood: Vec::new(), ..outcome };
    }
    if let Some(fault) = yaml::first_fault(&objective) {
        let message = format!("This cannot be an objective question as it stands. {fault}");
        return Outcome { doubt: Some(Fault::new(message, AS_WRITTEN)), ..Outcome::default() };
    }
    *question = objective;
    outcome
}

fn with_choices(question: &mut ImportedQuestion, mut run: ChoiceRun, is_posed: bool) -> Outcome {
    let mut outcome = Outcome::default();
    let boxed =
        run.before.last_mut().filter(|_| is_posed).and_then(|stem| answer::take_box(stem, &mut outcome.understood));
    if is_posed {
        answer::bring_forward(&mut question.answer, &run.choices, &mut outcome.understood);
    }
    let names = |text: &Rich| answer::named(text, &run.choices, is_posed).map(|named| named.right);
    let given = question.answer.first().and_then(|line| names(&line.text));
    let is_boxed_otherwise = given.is_some() && boxed.as_ref().is_some_and(|letter| names(letter) != given);
    if let Some(letter) = boxed.filter(|_| given.is_none()) {
        question.answer.insert(0, Line::new(letter));
    }
    let named = question.answer.first().map(|line| answer::named(&line.text, &run.choices, is_posed));
    let marked = run.marked();
    let right = match (named, &marked) {
        (Some(Some(Named { right, length, doubt })), _) => {
            outcome.understood.push(question.answer[0].take_start(length));
            let is_otherwise = is_boxed_otherwise || marked.as_ref().is_some_and(|marked| marked.right != right);
            let conflict =
                Fault::new("The answer names one choice, and another is marked.", "The answer is taken. Check it.");
            outcome.doubt = doubt.or(Some(conflict).filter(|_| is_otherwise));
            right
        }
        (named, Some(marked)) if is_posed => {
            if named.is_some() && run_on(&question.answer).as_str().len() <= 40 {
                let message = format!("The answer `{}` is not one of the choices.", question.answer[0].text.shown());
                outcome.doubt =
                    Some(Fault::new(message, "The marked choice is taken, and this is its `explanation`. Check them."));
            }
            let message = format!("The choice that is {} is taken for the answer", marked.how);
            outcome.remark = Some(Fault::new(message, "Check each `answer` in the set."));
            marked.right.clone()
        }
        (Some(None), _) if is_posed => {
            let message = format!("The answer `{}` is not one of the choices.", question.answer[0].text.shown());
            return Outcome { doubt: Some(Fault::new(message, AS_WRITTEN)), ..outcome };
        }
        _ if is_posed => {
            return Outcome { remark: Some(Fault::new("A question has choices but no answer", AS_WRITTEN)), ..outcome };
        }
        _ => return outcome,
    };
    if run.choices.iter().any(|choice| choice.lines > 1 && choice.text.as_str().contains([';', '{'])) {
        return Outcome {
            doubt: Some(Fault::new("A choice here is a program of several lines.", AS_WRITTEN)),
            ..Outcome::default()
        };
    }
    let mut choices = Vec::new();
    for mut choice in run.choices {
        // What marks the right choice must not show on a paper.
        if marked.is_some() {
            choice.text.restyle(|look| look.is_bold = false);
        }
        outcome.understood.extend([choice.typed_label, choice.tick]);
        choices.push(choice.text);
    }
    question.question = run.before;
    question.question.extend(run.after);
    // A document adds these words itself, where several are right.
    if let Some(last) = question.question.last_mut().filter(|_| right.len() > 1) {
        let words =
            pattern!(r"\s*\(Choose all that apply\.\)\s*$").find(last.as_str()).filter(|words| words.start() > 0);
        let start = words.map_or(last.as_str().len(), |words| words.start());
        outcome.understood.push(last.text.after(start));
        last.text = last.text.before(start);
    }
    let truths: Vec<Option<bool>> = choices.iter().map(|choice| truth(choice.as_str(), false)).collect();
    question.objective = Some(match (&truths[..], &right[..]) {
        ([Some(true), Some(false)], [right]) => {
            outcome.understood.extend(choices);
            Objective::TrueOrFalse(*right == 0)
        }
        _ => Objective::Choices { choices, right },
    });
    outcome
}

fn truth(text: &str, may_be_initial: bool) -> Option<bool> {
    match &*text.trim_matches(|sign: char| !sign.is_alphanumeric()).to_lowercase() {
        "true" => Some(true),
        "false" => Some(false),
        "t" if may_be_initial => Some(true),
        "f" if may_be_initial => Some(false),
        _ => None,
    }
}

fn true_or_false(question: &mut ImportedQuestion, expected: Option<ObjectiveKind>) -> Option<Outcome> {
    let stem = run_on(&question.question);
    let says_so = expected == Some(ObjectiveKind::TrueFalse)
        || pattern!(r"(?i)\b(true|t) ?(or|/) ?(false|f)\b").is_match(stem.as_str());
    // `What does 3 > 2 give?` may have the answer `True`, and is not a statement to be judged.
    let asks = pattern!(r"(?i)\b(what|which|output|evaluate)\b|_{3}").is_match(stem.as_str()) && !says_so;
    let is_unanswered = question.answer.is_empty();
    if is_unanswered && !asks {
        take_verdict(question, says_so);
    }
    let says_so = says_so || is_unanswered && !is_question(stem.as_str());
    let line = question.answer.first_mut().filter(|_| !asks)?;
    let word = pattern!(r"^\W*\w+\s*(?:$|[.,:;)\]–-]+\s*)").find(line.as_str())?;
    let (is_true, end) = (truth(word.as_str(), says_so)?, word.end());
    question.objective = Some(Objective::TrueOrFalse(is_true));
    let mut understood = vec![line.take_start(end)];
    // A document adds these words itself.
    if let Some(last) = question.question.last_mut() {
        let words = pattern!(r"(?i)\s*[(\[](true|t) ?(or|/) ?(false|f)\??[)\]]\s*$").find(last.as_str());
        let start = words.map(|words| words.start()).filter(|start| *start > 0).unwrap_or(last.as_str().len());
        understood.push(last.text.after(start));
        last.text = last.text.before(start);
    }
    Some(Outcome { understood, ..Outcome::default() })
}

/// `Entropy falls. (False)` holds its own answer. `says_so` if the question is known to be true or false.
fn take_verdict(question: &mut ImportedQuestion, says_so: bool) {
    let Some(last) = question.question.last_mut() else { return };
    let verdict = pattern!(r"(?i)\s*([(\[](true|false|t|f)[)\]]|[–—-]\s*(true|false))\.?\s*$").find(last.as_str());
    let start = verdict.map_or(0, |verdict| verdict.start());
    if start > 0 && (says_so || last.as_str()[..start].ends_with('.')) {
        question.answer.push(Line::new(last.text.after(start)));
        last.text = last.text.before(start);
    }
}

/// With underscores for each blank that is typed as a row of dots or dashes.
fn with_underscores(text: &Rich, understood: &mut Vec<Rich>) -> Rich {
    let (mut blanked, mut start) = (Rich::default(), 0);
    for row in pattern!(r"…[….]*…\.*|\.{5,}|-{4,}").find_iter(text.as_str()) {
        blanked.append(&text.slice(start..row.start()));
        blanked.push("____", &Look::default());
        understood.push(text.slice(row.range()));
        start = row.end();
    }
    blanked.append(&text.after(start));
    blanked
}

fn blanks(question: &mut ImportedQuestion) -> Option<Outcome> {
    let mut understood = Vec::new();
    if let [line] = &mut question.question[..] {
        line.text = with_underscores(&line.text, &mut understood);
    }
    let count = count_blanks(run_on(&question.question).as_str());
    if question.answer.is_empty() && count > 0 && may_end_in_answer(run_on(&question.question).as_str()) {
        let message = "The words in brackets after a blank may be its answer, and are left in the question";
        let hint = "If they are the answer, type `Ans:` before them, or a paper will print them.";
        return Some(Outcome { remark: Some(Fault::new(message, hint)), ..Outcome::default() });
    }
    let [Line { text, .. }] = &question.answer[..] else { return None };
    let (mut answers, mut start) = (Vec::new(), 0);
    let gaps = if text.as_str().contains(';') { pattern!(r"\s*;\s*") } else { pattern!(r"\s*(, | and |&)\s*") };
    for gap in gaps.find_iter(text.as_str()).filter(|_| count > 1) {
        answers.push(text.slice(start..gap.start()));
        understood.push(text.slice(gap.range()));
        start = gap.end();
    }
    let end = text
        .as_str()
        .trim_end()
        .strip_suffix('.')
        .filter(|rest| !rest.contains('.'))
        .map_or(text.as_str().len(), str::len);
    answers.push(text.slice(start..end));
    understood.push(text.after(end));
    let answers: Vec<Vec<Rich>> = answers.iter().map(|answer| spellings(answer, &mut understood)).collect();
    if answers.len() != count
        || answers.iter().flatten().any(|answer| answer.is_blank() || words(answer.as_str()).len() > 5)
    {
        return None;
    }
    (question.objective, question.answer) = (Some(Objective::Blanks(answers)), Vec::new());
    Some(Outcome { understood, ..Outcome::default() })
}

/// `(watt)` may be an answer. `(in kW)` and `(rises/falls)` are not.
fn may_end_in_answer(text: &str) -> bool {
    let last = pattern!(r"(?:\.|__)\s*[(\[]([^()\[\]]*\w[^()\[\]]*)[)\]]\.?$").captures(text);
    last.is_some_and(|last| {
        !pattern!(r"(?i)^(in|take|use|round\w*)\b|\w{3} ?/ ?\w{3}| or |\bmarks?\b").is_match(&last[1])
    })
}

/// `pascals (or Pa)` has two.
fn spellings(answer: &Rich, understood: &mut Vec<Rich>) -> Vec<Rich> {
    let Some(others) = pattern!(r" \(or [^()]+\)$").find(answer.as_str()) else { return vec![answer.clone()] };
    let (mut spellings, mut start) = (Vec::new(), 0);
    for gap in pattern!(r" \(or |,? or |, |\)$").find_iter(answer.as_str()).filter(|gap| gap.start() >= others.start())
    {
        spellings.push(answer.slice(start..gap.start()));
        understood.push(answer.slice(gap.range()));
        start = gap.end();
    }
    spellings
}
