//! The commands and their options.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::LazyLock;

use clap::builder::PossibleValue;
use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;
use solvebook_render::Format;

use crate::build::Shard;
use crate::import::ColumnChoice;

const MAX_JOBS: u64 = 256;

/// Solves problem sets and typesets study notes, question papers, answer keys and question banks.
#[derive(Parser)]
#[command(name = "solvebook", bin_name = "solvebook", version, arg_required_else_help = true)]
#[command(after_help = "To begin, run `solvebook init my-course` and then `solvebook build my-course`.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Start a course, with one small set
    Init(InitArgs),
    /// Solve every problem and write the documents
    Build(BuildArgs),
    /// Build, and build again whenever a file is saved
    Watch(BuildArgs),
    /// Report what a build would, and write nothing
    Check(CheckArgs),
    /// Show the working of a set's problems
    Solve(SolveArgs),
    /// List the methods, or describe one
    Methods {
        /// The method to describe, with its symbols, its options and a problem to paste
        name: Option<String>,
        /// Print the reference for every method, as Markdown
        #[arg(long, conflicts_with = "name")]
        markdown: bool,
    },
    /// Turn a spreadsheet or a Word document of questions into sets
    Import(ImportArgs),
    /// Print the JSON Schema with which an editor completes and checks the files under `problems/`
    Schema {
        /// Print the schema of `solvebook.yaml` instead
        #[arg(long)]
        settings: bool,
    },
    /// Print the script that makes a shell complete solvebook's commands
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct InitArgs {
    /// The course's folder, which is made if need be
    #[arg(default_value = ".", value_hint = ValueHint::DirPath)]
    pub dir: PathBuf,
    /// Also write a workflow that checks the course and publishes its question bank on every push
    #[arg(long, value_name = "HOST", ignore_case = true)]
    pub ci: Option<Host>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Host {
    /// GitHub Actions and GitHub Pages
    Github,
    /// GitLab CI and GitLab Pages
    Gitlab,
}

#[derive(Args)]
pub struct ImportArgs {
    /// A .docx file, or an .xlsx, .xls, .ods or .csv file with one question in each row
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Where to write [default: the course's `problems` folder]
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out: Option<PathBuf>,
    /// Say what a column holds, by its heading or its letter: `question=B`, `marks=Weight`
    #[arg(long, value_name = "FIELD=COLUMN")]
    pub column: Vec<ColumnChoice>,
    /// Print the sets, and write nothing
    #[arg(long)]
    pub dry_run: bool,
}

#[derive(Args)]
pub struct BuildArgs {
    #[command(flatten)]
    pub target: Target,
    /// Where to write [default: the course's `out` folder]
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out: Option<PathBuf>,
    /// What to write, with commas between [default: the settings' `formats`, or pdf,md]
    #[arg(long, short, value_delimiter = ',', ignore_case = true)]
    pub format: Vec<FormatArg>,
    #[command(flatten)]
    pub variants: VariantArgs,
}

#[derive(Args)]
pub struct CheckArgs {
    #[command(flatten)]
    pub target: Target,
    /// Fail on warnings too
    #[arg(long)]
    pub strict: bool,
    /// Who the messages are for
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MessageFormat {
    /// Each with its line, on standard error
    Human,
    /// Also as annotations for GitHub Actions, on standard output
    Github,
}

#[derive(Args)]
pub struct SolveArgs {
    /// A set
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Only this problem, or this part: `valve`, `valve/ii`
    #[arg(long)]
    pub id: Option<String>,
    /// Print the values, the lines of working and the messages as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub variants: VariantArgs,
}

#[derive(Args)]
pub struct Target {
    /// A course, or a folder or file in one [default: the course that you are in]
    pub path: Option<PathBuf>,
    /// How many documents to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_JOBS))]
    pub jobs: Option<usize>,
    /// Take only a share of the documents: 2/4 is the second of four
    #[arg(long, value_name = "K/N")]
    pub shard: Option<Shard>,
}

#[derive(Args)]
pub struct VariantArgs {
    /// Draw this many variants of each problem that has `vary`
    #[arg(long, value_name = "N")]
    pub variants: Option<NonZeroUsize>,
    /// The same seed always gives the same variants
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
}

#[derive(Clone, Copy)]
pub struct FormatArg(pub Format);

impl ValueEnum for FormatArg {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<FormatArg>> = LazyLock::new(|| Format::ALL.map(FormatArg).into());
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.0.name()).help(self.0.summary()).aliases(self.0.alias()))
    }
}
