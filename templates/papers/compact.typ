{## The compact layout of keys. It follows `papers/marking.typ`. ##}
{% include "compact.typ" %}
#let margin = 7mm
#let award(marks) = if marks != [] {
  place(right, dx: margin, box(width: margin, align(right, text(weight: "bold", fill: accent-colour, marks))))
}
// Stands level with the first line of what follows it.
#let award-next(marks) = block(width: 100%, breakable: false, sticky: true, above: 0.8em, below: 0pt, award(marks))
#let scored(title, marks) = block(width: 100%, breakable: false, sticky: true, above: 0.8em, below: 0.5em, award(marks) + run-in(title))
#let posed(body) = block(width: 100%, sticky: true, above: 1em, below: 0.6em, inset: (x: 0.4em, y: 0.4em), fill: tint, body)
#let listing(title, ..lines) = par[#emph(strong(title)): #lines.pos().join[; ].]
#let cited(source) = emph[(#source)]
#let centred(body) = align(center, { set par(spacing: 0.55em); body })
#let ruled(body) = block(width: 100%, above: 0.7em, below: 0pt, body)
#let division(body) = block(width: 100%, breakable: false, sticky: true, above: 1.2em, below: 0.6em, align(center, {
  show heading: set text(size: 10.5pt)
  heading(body)
}))
