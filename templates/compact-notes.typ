{## The compact layout of notes and books. It follows `page.typ`. ##}
{% include "compact.typ" %}
#let running-head(left, right) = context if here().page() > 1 { text(size: 9pt, fill: luma(70))[#left #h(1fr) #right] }
#let chapter(level, unit, title) = block(width: 100%, breakable: false, sticky: true, above: 1.6em, below: 0.7em, {
  show heading: set text(size: 14pt, fill: accent-colour)
  heading(level: 1, outlined: level > 0, if unit == [] { title } else [#unit: #title])
})
#let part(level, title, remark) = block(
  width: 100%, breakable: false, sticky: true, above: 1.2em, below: 0.7em, inset: (bottom: 0.35em), stroke: (bottom: 0.9pt + accent-colour),
  grid(columns: (1fr, auto), align: bottom, {
    show heading: set text(size: 11pt, fill: accent-colour)
    heading(level: level, title)
  }, emph(remark)),
)
#let topic(level, title) = {
  show heading: set text(size: 11pt, fill: accent-colour)
  show heading: set block(above: 1em, below: 0.55em)
  heading(level: level, title)
}
#let short(number, body) = block(sticky: true, above: 0.85em, below: 0.5em, width: 100%, inset: (left: 1.8em), {
  place(dx: -1.8em, strong(number))
  body
})
#let problem(breakable: false, body) = block(
  width: 100%, breakable: breakable, sticky: true, above: 1.1em, below: 0.6em, inset: (x: 0.5em, y: 0.45em),
  fill: tint, stroke: (left: 2pt + accent-colour), body,
)
