//! The commands that pulldown-latex lacks, each in terms of those that it has.

use std::collections::HashMap;
use std::sync::LazyLock;

/// `name=meaning`, for those that take no argument or leave it to their meaning. An empty meaning changes only a size
/// or a spacing, and is ignored.
const ALIASES: &str = r"bm=\boldsymbol pmb=\boldsymbol mathscr=\mathcal Bbb=\mathbb mathds=\mathbb bold=\mathbf frak=\mathfrak
    mit=\it nonumber= notag= hfill=\quad enskip=\enspace allowbreak= nobreak= protect= displaybreak= centering= noindent=
    textmu=\mathrm{μ} micro=\mathrm{μ} ohm=Ω celsius=°\mathrm{C} degreeCelsius=°\mathrm{C} percent=\% perthousand=‰
    bcancel=\cancel xcancel=\cancel sout=\cancel lvert=\vert rvert=\vert lVert=\Vert rVert=\Vert
    overgroup=\overparen undergroup=\underparen overlinesegment=\overline underlinesegment=\underline
    utilde=\underset{\sim} operatornamewithlimits=\operatorname* nicefrac=\tfrac sfrac=\tfrac
    hdashline=\hline toprule=\hline midrule=\hline bottomrule=\hline
    rightarrow=→ leftarrow=← leftrightarrow=↔ rightleftharpoons=⇌ leftrightharpoons=⇋ leftrightarrows=⇆ rightleftarrows=⇄
    rightharpoonup=⇀ rightharpoondown=⇁ leftharpoonup=↼ leftharpoondown=↽ rightrightarrows=⇉ leftleftarrows=⇇
    ast=∗ surd=√ alef=\aleph alefsym=\aleph bull=\bullet clubs=\clubsuit diamonds=\diamondsuit hearts=\heartsuit spades=\spadesuit
    N=\mathbb{N} natnums=\mathbb{N} Z=\mathbb{Z} R=\mathbb{R} Reals=\mathbb{R} reals=\mathbb{R} Complex=\mathbb{C} cnums=\mathbb{C}
    Dagger=\ddagger darr=\downarrow dArr=\Downarrow Darr=\Downarrow uarr=\uparrow uArr=\Uparrow Uarr=\Uparrow
    larr=← lArr=\Leftarrow Larr=\Leftarrow rarr=→ rArr=\Rightarrow Rarr=\Rightarrow harr=↔ lrarr=↔
    hArr=\Leftrightarrow Harr=\Leftrightarrow lrArr=\Leftrightarrow Lrarr=\Leftrightarrow
    doublecup=\Cup empty=\emptyset exist=\exists image=\Im real=\Re infin=\infty lang=\langle rang=\rangle
    llbracket=\lBrack rrbracket=\rBrack minuso=\circlehbar plusmn=\pm sdot=\cdot sub=\subset sube=\subseteq supe=\supseteq
    thetasym=\vartheta weierp=\wp equalscolon=\eqqcolon equalscoloncolon=\mathrel=\dblcolon simcolon=\sim\mathrel:
    simcoloncolon=\sim\dblcolon idotsint=\int\cdots\int iiiint=\iint\iint
    upalpha=\mathrm{α} upbeta=\mathrm{β} updelta=\mathrm{δ} upmu=\mathrm{μ} uppi=\mathrm{π} upOmega=Ω
    cross=\times crossproduct=\times cp=\times vdot=\cdot dotproduct=\cdot grad=\nabla gradient=\nabla
    divergence=\nabla\cdot curl=\nabla\times laplacian=\nabla^2
    tiny= sixptsize= scriptsize= footnotesize= small= normalsize= large= Large= LARGE= huge= Huge= boldmath= unboldmath=";

/// Set upright, as `\sin` is.
const FUNCTIONS: &str = "cosec sech csch arccot arcsec arccsc arsinh arcosh artanh arcsinh arccosh arctanh arcctg arctg ch \
    cotg ctg cth sh tg th tr Tr rank erf erfc Res plim";

/// `name=meaning`, with `#1` and so on for the arguments.
const TEMPLATES: &str = r"fbox=\boxed{\text{#1}} framebox=\boxed{\text{#1}} fcolorbox=\boxed{\colorbox{#2}{#3}}
    cancelto={\cancel{#2}}^{\nearrow#1} mod=\quad\bmod#1 pod=\quad(#1) mathchoice=#2#4* sideset={}#1{#3}#2
    prescript={}^{#1}_{#2}#3 hphantom=\phantom{#1} vphantom=#1* vspace=#1* label=#1* cline=#1* ensuremath=#1
    smash=#1 vcenter=#1 mathclap=#1 mathllap=#1 mathrlap=#1 lefteqn=#1 shoveleft=#1 shoveright=#1
    clap=\text{#1} llap=\text{#1} rlap=\text{#1} raisebox=\text{#2} makebox=\text{#1}
    textsuperscript={}^{\text{#1}} textsubscript={}_{\text{#1}} textcircled=\text{(#1)}
    angl=\overline{#1}| angln=\overline{n}| phase=\angle#1 Aboxed=#1
    argmax=\operatorname{arg\,max} argmin=\operatorname{arg\,min} injlim=\operatorname{inj\,lim} projlim=\operatorname{proj\,lim}
    varliminf=\underline{\lim} varlimsup=\overline{\lim} varinjlim=\underset{→}{\lim} varprojlim=\underset{←}{\lim}
    hrulefill=________ dotfill=\ldots\ldots\ldots
    bra=\langle#1| Bra=\left\langle#1\right| ket=|#1\rangle Ket=\left|#1\right\rangle Braket=\left\langle#1\right\rangle
    set=\{#1\} Set=\left\{#1\right\} abs=\left|#1\right| absolutevalue=\left|#1\right| norm=\left\Vert#1\right\Vert
    pqty=\left(#1\right) bqty=\left[#1\right] Bqty=\left\{#1\right\} vqty=\left|#1\right| order=\mathcal{O}\left(#1\right)
    comm=\left[#1,#2\right] commutator=\left[#1,#2\right] acomm=\left\{#1,#2\right\} mel=\langle#1|#2|#3\rangle
    vb=\mathbf{#1} vectorbold=\mathbf{#1} va=\vec{\mathbf{#1}} vectorarrow=\vec{\mathbf{#1}} vu=\hat{\mathbf{#1}}
    vectorunit=\hat{\mathbf{#1}} qq=\quad\text{#1}\quad qqtext=\quad\text{#1}\quad qand=\quad\text{and}\quad
    qor=\quad\text{or}\quad qif=\quad\text{if}\quad qfor=\quad\text{for}\quad qc=,\quad flatfrac=\left.#1\middle/#2\right.
    pmqty=\begin{pmatrix}#1\end{pmatrix} bmqty=\begin{bmatrix}#1\end{bmatrix} vmqty=\begin{vmatrix}#1\end{vmatrix}
    mdet=\begin{vmatrix}#1\end{vmatrix}";

/// `name=sign`, for the arrows that take words above and below.
const ARROWS: &str = "xleftarrow=← xrightarrow=→ xLeftarrow=⇐ xRightarrow=⇒ xleftrightarrow=↔ xLeftrightarrow=⇔ \
    xhookleftarrow=↩ xhookrightarrow=↪ xleftharpoondown=↽ xleftharpoonup=↼ xrightharpoondown=⇁ xrightharpoonup=⇀ \
    xleftrightharpoons=⇋ xrightleftharpoons=⇌ xlongequal== xmapsto=↦ xtofrom=⇄ xtwoheadleftarrow=↞ xtwoheadrightarrow=↠";

/// `name=letters`, which are text wherever they stand.
const LETTERS: &str = r"AA=Å aa=å AE=Æ ae=æ OE=Œ oe=œ O=Ø o=ø ss=ß i=ı j=ȷ sect=§ TeX=TeX LaTeX=LaTeX KaTeX=KaTeX
    textasciitilde=~ textasciicircum=^ textbackslash=\ textbar=| textbardbl=‖ textbraceleft={ textbraceright=}
    textdagger=† textdaggerdbl=‡ textdollar=$ textellipsis=… textemdash=— textendash=– textgreater=> textless=<
    textquotedblleft=“ textquotedblright=” textquoteleft=‘ textquoteright=’ textregistered=® texttrademark=™
    textsterling=£ texteuro=€ textunderscore=_ textpm=± texttimes=× textdiv=÷ textohm=Ω textcelsius=°C textbullet=•
    textperiodcentered=· textperthousand=‰ textonehalf=½ textonequarter=¼ textthreequarters=¾ textcopyright=©";

/// `name=command`, for those whose argument is text.
const TEXT: &str = "text=text textrm=text textup=text textnormal=text textmd=text textsc=text mbox=text hbox=text \
    textbf=textbf textit=textit textsl=textit emph=textit textsf=textsf texttt=texttt";

#[derive(Clone, Copy)]
pub enum Meaning {
    Alias(&'static str),
    Function,
    /// A `*` after `#1` takes that argument and prints nothing for it.
    Template(&'static str),
    Arrow(&'static str),
    Letters(&'static str),
    Text(&'static str),
}

/// Commands that pulldown-latex lacks, and that are no word or part of a path. Outside a formula, they are a slip.
pub const COMMON: &str = "bm mathscr newline nonumber notag hfill space textdegree textmu ohm celsius cosec sech csch arccot \
    bcancel xcancel textup textnormal mbox hbox emph boxed tag over label";

pub fn meaning(name: &str) -> Option<Meaning> {
    static MEANINGS: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
        let pairs = |table: &'static str, kind: fn(&'static str) -> Meaning| {
            table.split_whitespace().filter_map(|pair| pair.split_once('=')).map(move |(name, to)| (name, kind(to)))
        };
        let functions = FUNCTIONS.split_whitespace().map(|name| (name, Meaning::Function));
        functions
            .chain(pairs(ALIASES, Meaning::Alias))
            .chain(pairs(TEMPLATES, Meaning::Template))
            .chain(pairs(ARROWS, Meaning::Arrow))
            .chain(pairs(LETTERS, Meaning::Letters))
            .chain(pairs(TEXT, Meaning::Text))
            .collect()
    });
    MEANINGS.get(name).copied()
}
