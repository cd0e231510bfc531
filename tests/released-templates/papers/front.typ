{## All that a paper says before its first question, as its `pattern` lays it out. ##}
{% set subject = [course.code, course.title] | select | map("bare") | join(" — ") %}
{% set sitting %}{{ name }}{% if session %}, {{ session }}{% endif %}{% endset %}
#let register = {% if boxes %}grid(
  columns: (auto,) + (6.4mm,) * {{ boxes }}, rows: 7.2mm, align: horizon,
  stroke: (x, y) => if x > 0 { 0.6pt }, pad(right: 0.7em, strong[{{ register }}]),
){% else %}none{% endif %}

#let limits(time, marks) = grid(columns: (1fr, auto, 1fr), time, [{% if date %}Date: {{ date }}{% endif %}], align(right, marks))
{% if pattern in ["anna", "anna-16"] %}
#align(right, register)
{% if paper_code %}
#align(center, box(stroke: 1pt, inset: 0.6em, text(size: 14pt, weight: "bold")[Question Paper Code: {{ paper_code }}]))
{% endif %}
#v(0.4em)
#centred[
{% if course.institution %}
#text(size: 13pt, weight: "bold")[{{ course.institution }}]

{% endif %}
#upper[{{ sitting }}]

{{ semester }}

{{ course.programme }}

#strong(upper[{{ subject }}])

{% if common_to %}
\(Common to {{ common_to }})

{% endif %}
{% if regulation %}
\({{ regulation }})
{% endif %}
]
#limits[{% if duration %}Time: {{ duration }}{% endif %}][Maximum: {{ total }} marks]
{% elif pattern == "vtu" %}
#grid(columns: (1fr, auto), align: horizon, register, text(size: 14pt, weight: "bold")[{{ course.code }}])
#v(0.4em)
#centred[
{{ course.institution }}

#text(size: 13pt, weight: "bold")[{{ semester }} {{ sitting }}]

#text(size: 17pt, weight: "bold")[{{ course.title }}]

{% if common_to %}
\(Common to {{ common_to }})

{% endif %}
{% if regulation %}
\({{ regulation }})
{% endif %}
]
#limits[{% if duration %}Time: {{ duration }}{% endif %}][Max. Marks: {{ total }}]
{% elif pattern == "msbte" %}
#grid(columns: (1fr, auto), align: bottom, strong[{{ paper_code }}], text(size: 24pt, weight: "bold")[{{ course.code }}])
#centred[
{{ course.institution }}

#strong[{{ sitting }}]

#text(size: 13pt, weight: "bold")[{{ course.title }}]

{{ [course.programme, semester, common_to, regulation, date] | select | map("bare") | join(" · ") }}
]
#grid(columns: (1fr, auto), align: horizon, text(size: 15pt, weight: "bold")[{% if duration %}{{ duration }} \/ {% endif %}{{ total }} Marks], register)
{% else %}
#align(right, register)
{% with name = sitting %}
{% include "papers/heading.typ" %}
{% endwith %}
#centred[
{% if common_to %}
\(Common to {{ common_to }})

{% endif %}
{{ [regulation, paper_code] | select | map("bare") | join(" · ") }}
]
#ruled(limits[{% if duration %}Time: {{ duration }}{% endif %}][Maximum marks: {{ total }}])
{% endif %}

{% if pattern == "vtu" %}
#pad(x: 12mm, emph(numbered(strong[Note:], indent: 3em, enum(indent: 0pt,
{% for note in notes %}
  [{{ note }}],
{% endfor %}
))))
{% elif pattern == "msbte" %}
#ruled(numbered(emph[Instructions:], indent: 6.5em, enum(numbering: "(1)", indent: 0pt,
{% for note in notes %}
  [{{ note }}],
{% endfor %}
)))
{% else %}
#centred[
{% for note in notes %}
{{ note }}

{% endfor %}
]
{% endif %}
{% if outcomes %}
#text(size: 10pt, table(columns: (auto, 1fr), stroke: 0.5pt, inset: (x: 0.6em, y: 0.4em),
{% for outcome in outcomes %}
  strong[{{ outcome.name }}], [{{ outcome.text }}],
{% endfor %}
))
{% endif %}
{% if legend %}
#centred(text(size: 9pt)[{{ legend }}])
{% endif %}
