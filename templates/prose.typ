// The type, and the functions that text and maths call. Every Typst template includes this first.
#let accent-colour = rgb("#17406b")
#let tint = rgb("#f0f4f9")
#let rule-colour = rgb("#9fb0c3")
#let body-font = "Libertinus Serif"

#set text(font: body-font, size: 11pt, lang: "en", hyphenate: false)
#set par(leading: 0.62em, spacing: 0.9em)
#set list(indent: 0.6em, body-indent: 0.6em, spacing: 0.62em)
#set enum(indent: 0.3em, body-indent: 0.5em, spacing: 0.62em)
#show link: set text(fill: accent-colour)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(inset: (left: 2em))
#show math.equation.where(block: true): set par(leading: 0.75em)

#let ans = text(font: body-font, weight: "bold")[Ans.]
#let boxed(body) = box(stroke: 0.5pt, inset: 0.35em, $body$)
// Typst lets maths reach into the leading, where a full-size fraction would touch the next line.
#let tall(body) = box(inset: (y: 0.82em), body)
#let coloured(body, fill) = text(fill: fill, body)
#let subheading(body) = block(breakable: false, sticky: true, above: 1.4em, below: 0.75em, strong(body))
#let flowing(equation) = {
  show math.equation: set block(breakable: true)
  equation
}
#let tagged(equation, tag) = grid(columns: (1fr, auto), align: horizon, equation, tag)

// Shrinks what is too wide for the line and cannot be broken.
#let fit(body) = layout(space => {
  let width = measure(body).width
  if width <= space.width { body } else {
    scale(space.width / width * 100%, reflow: true, block(width: width, body))
  }
})

#let picture(image, caption) = block(width: 100%, breakable: false, above: 1.2em, below: 1.2em, align(center, {
  image
  if caption != [] { block(above: 0.7em, text(size: 9.5pt, style: "italic", caption)) }
}))

#let tabular(aligns, head, ..cells) = align(center, block(
  above: 1em, below: 1.1em,
  breakable: cells.pos().len() > 14 * aligns.len(),
  { set par(justify: false); table(
    columns: aligns.len(),
    align: aligns.map(side => side + horizon),
    inset: (x: 0.6em, y: 0.48em),
    stroke: 0.4pt + rule-colour,
    ..if head != () { (table.header(..head.map(cell => table.cell(fill: tint, strong(cell)))),) },
    ..cells,
  ) },
))

// Sets a label flush right at the end of a paragraph, on a line of its own if there is no room.
#let aside(body) = [#h(1fr) #box()#h(1fr)#sym.wj#box(inset: (left: 0.8em), body)]
// Typst lays out a block that may break again each time that it moves, so few may.
#let lead = block.with(width: 100%, breakable: false, sticky: true)
#let step(title, marks) = block(width: 100%, breakable: false, sticky: true, above: 1.35em, below: 0.75em, {
  text(fill: accent-colour, weight: "bold", title)
  if marks != [] { h(1fr); box(text(size: 9.5pt, fill: accent-colour, marks)) }
})
#let note(body) = block(
  width: 100%, above: 1.1em, inset: (left: 0.8em, y: 0.3em), stroke: (left: 1pt + rule-colour), text(size: 10pt, body),
)
#let subquestion(body) = block(width: 100%, sticky: true, above: 1.4em, below: 0.9em, inset: (x: 0.6em, y: 0.55em), fill: tint, body)
#let given(breakable: false, body) = block(breakable: breakable, { set par(justify: false); body })

// Rows of boxes, since Typst lays out each cell of a table three times.
#let results(breakable: false, body) = block(
  width: 100%, breakable: breakable, above: 1.2em, below: 1.2em, inset: (x: 0.8em, y: 0.75em),
  stroke: 0.5pt + rule-colour, radius: 2pt,
  { set par(justify: false, spacing: 0.7em, hanging-indent: 23em); body },
)
#let result(name, symbol, value) = [#box(width: 19em, inset: (right: 0.6em), name)#box(width: 4em, symbol)#value]
