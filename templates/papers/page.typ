{## The page and the functions that papers, keys, assignments and plans share. Takes `course`, `title` and `line_width`. ##}
{% include "prose.typ" %}
#set document(title: {{ title | quoted }})
#set par(justify: true, linebreaks: "simple")
#show table: set par(justify: false)
#set page(paper: {{ page.paper | quoted }}, margin: (x: 20mm, top: 20mm, bottom: 22mm))

#let footer(left, right, pages: () => [Page #counter(page).display("1 of 1", both: true)]) = context text(
  size: 9pt, grid(columns: (1fr, auto, 1fr), column-gutter: 1em, left, pages(), align(end, right)),
)
#let centred(body) = align(center, { set par(justify: false, spacing: 0.72em); body })
#let ruled(body) = block(width: 100%, above: 0.9em, below: 1em, inset: (y: 0.6em), stroke: (y: 0.6pt), body)
#let division(body) = block(width: 100%, sticky: true, above: 1.7em, below: 1em, centred({
  show heading: set text(size: 11.5pt)
  heading(body)
}))
// Keeps its body on one page, unless that is too long for it.
#let whole(body, ..style) = context block(
  width: 100%, breakable: measure(body, width: 160mm).height > 150mm, ..style, body,
)
#let numbered(number, body, indent: 2em) = pad(left: indent, { place(dx: -indent, number); body })
