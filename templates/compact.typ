// `layout: compact`: two columns of smaller type. These take the place of the ordinary layout's functions.
#set page(paper: {{ page.paper | quoted }}, margin: (x: 12mm, top: 15mm, bottom: 14mm), columns: 2, header-ascent: 30%, footer-descent: 30%)
#set columns(gutter: 6mm)
#set text(size: 9.5pt)
#set par(justify: false, leading: 0.5em, spacing: 0.66em)
#set list(indent: 0pt, body-indent: 0.5em, spacing: 0.5em)
#set enum(indent: 0pt, body-indent: 0.4em, spacing: 0.5em)
#set outline(indent: 1em)
#show math.equation.where(block: true): set block(inset: (left: 0.75em))
#show math.equation.where(block: true): set par(leading: 0.5em)
#show raw: set text(size: 1.12em)

// Stands across both columns, at the top of the first page.
#let masthead(body) = place(top, float: true, scope: "parent", clearance: 1em, block(
  width: 100%, inset: (bottom: 0.6em), stroke: (bottom: 0.9pt + accent-colour), body,
))
#let tall(body) = box(inset: (y: 0.68em), body)
#let subheading(body) = block(breakable: false, sticky: true, above: 0.9em, below: 0.55em, strong(body))
#let picture(image, caption) = block(width: 100%, breakable: false, above: 0.7em, below: 0.8em, align(center, {
  image
  if caption != [] { block(above: 0.35em, emph(caption)) }
}))
#let tabular(aligns, head, ..cells) = align(center, block(
  above: 0.6em, below: 0.7em, breakable: cells.pos().len() > 6 * aligns.len(),
  table(
    columns: aligns.len(), align: aligns.map(side => side + horizon), inset: (x: 0.35em, y: 0.33em), stroke: 0.4pt + rule-colour,
    ..if head != () { (table.header(..head.map(cell => table.cell(fill: tint, strong(cell)))),) },
    ..cells,
  ),
))
#let run-in(title) = text(fill: accent-colour, weight: "bold", title)
#let step(title, marks) = block(width: 100%, breakable: false, sticky: true, above: 0.8em, below: 0.5em)[#run-in(title) #h(1fr) #box(marks)]
#let note(body) = block(width: 100%, above: 0.7em, inset: (left: 0.5em, y: 0.2em), stroke: (left: 1pt + rule-colour), body)
#let subquestion(body) = block(width: 100%, sticky: true, above: 0.8em, below: 0.6em, inset: (x: 0.4em, y: 0.4em), fill: tint, body)
#let given(breakable: false, body) = body
#let results(breakable: false, body) = block(
  width: 100%, breakable: breakable, above: 0.7em, below: 0.7em, inset: (x: 0.5em, y: 0.45em), stroke: 0.5pt + rule-colour, body,
)
#let result(name, symbol, value) = if symbol == [] [#name: #value] else [#if name != [] [#name, ]#box[#symbol = #value]]
