// The functions of a key. Marks stand in a margin of this width, to the right of the working.
#let margin = 15mm
#let award(marks) = if marks != [] {
  place(right, dx: margin + {{ gutter or 0 }}mm, box(width: margin, align(center, text(weight: "bold", fill: accent-colour, marks))))
}
#let scored(title, marks) = block(width: 100%, sticky: true, above: 1.2em, below: 0.7em, {
  award(marks)
  text(fill: accent-colour, weight: "bold", title)
})
#let posed(body) = block(
  width: 100%, sticky: true, above: 1.6em, below: 0.9em, inset: (x: 0.6em, y: 0.6em), fill: tint, body,
)
#let listing(title, ..lines) = block(width: 100%, above: 1em, below: 1em, inset: (left: 5.2em), par(
  justify: false, leading: 0.6em, h(-5.2em) + box(width: 5.2em, emph(strong(title))) + lines.pos().join(linebreak()),
))
#let cited(source) = text(size: 9.5pt, style: "italic")[(#source)]
