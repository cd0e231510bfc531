// The page and the headings of notes and books.
#set page(paper: {{ page.paper | quoted }}, margin: (x: 24mm, top: 25mm, bottom: 24mm), header-ascent: 35%)
#set par(justify: true, linebreaks: "simple")
#set outline(indent: 1.3em)

#let running-head(left, right) = block(
  width: 100%, breakable: false, inset: (bottom: 0.5em), stroke: (bottom: 0.4pt + rule-colour),
  text(size: 9pt, fill: luma(70))[#left #h(1fr) #right],
)
#let chapter(level, unit, title) = block(width: 100%, breakable: false, below: 1.8em, sticky: true, {
  set text(fill: accent-colour)
  set par(justify: false)
  show heading: it => {
    if unit != [] { block(below: 0.8em, text(size: 12pt, tracking: 0.08em, upper(unit))) }
    text(size: 21pt, title)
  }
  heading(level: 1, outlined: level > 0, if unit == [] { title } else [#unit: #title])
})
#let part(level, title, remark) = block(
  width: 100%, breakable: false, sticky: true, above: 2em, below: 1.2em, inset: (bottom: 0.5em), stroke: (bottom: 0.9pt + accent-colour),
  grid(columns: (1fr, auto), align: bottom, {
    show heading: set text(size: 14pt, fill: accent-colour)
    heading(level: level, title)
  }, emph(remark)),
)
#let topic(level, title) = {
  set par(justify: false)
  show heading: set text(size: 13pt, fill: accent-colour)
  show heading: set block(above: 1.6em, below: 0.85em)
  heading(level: level, title)
}
// A heading that is seen only among the bookmarks and in the contents.
#let bookmark(level, title) = {
  show heading: none
  heading(level: level, title)
}
#let short(number, body) = block(sticky: true, above: 1.35em, below: 0.7em, inset: (left: 2em), width: 100%, {
  set par(justify: false)
  place(dx: -2em, strong(number))
  body
})
#let problem(breakable: false, body) = block(
  width: 100%, breakable: breakable, sticky: true, above: 1.9em, below: 1em, inset: (x: 0.8em, y: 0.75em),
  fill: tint, stroke: (left: 2pt + accent-colour), body,
)
