{## All that a paper says before its first question, as its board lays it out. ##}
{% from "papers/styled.typ" import styled %}
#let register = {% if boxes %}grid(
  columns: (auto,) + (6.4mm,) * {{ boxes }}, rows: 7.2mm, align: horizon,
  stroke: (x, y) => if x > 0 { 0.6pt }, pad(right: 0.7em, strong[{{ register }}]),
){% else %}none{% endif %}

#let limits(time, marks, centre: [], level: top) = grid(columns: (1fr, auto, 1fr), align: level, time, centre, align(right, marks))
{% for band in bands %}
{% if band.kind == "college" %}
{% with name = full_title %}
{% include "papers/heading.typ" %}
{% endwith %}
{% elif band.kind == "logo" and course.logo %}
#align(center, image({{ course.logo | path | quoted }}, width: 50mm, height: 14mm, fit: "contain"))
{% elif band.kind == "space" %}
#v(0.4em)
{% elif band.kind == "boxed" %}
#align(center, box(stroke: 1pt, inset: 0.6em, {{ styled(band.texts[0]) }}))
{% elif band.kind == "centred" %}
#centred[
{% for piece in band.texts %}
#{{ styled(piece) }}

{% endfor %}
]
{% elif band.kind == "across" %}
{% set level = "horizon" if band.texts | selectattr("is_register") | list else "top" if band.texts | length == 3 else "bottom" %}
{% set line %}
{% if band.texts | length == 1 %}align(right, {{ styled(band.texts[0]) }})
{%- elif band.texts | length == 2 %}grid(columns: (1fr, auto), align: {{ level }}, {{ styled(band.texts[0]) }}, {{ styled(band.texts[1]) }})
{%- else %}limits({{ styled(band.texts[0]) }}, centre: {{ styled(band.texts[1]) }}, {{ styled(band.texts[2]) }}, level: {{ level }})
{%- endif %}
{% endset %}
#{% if band.is_ruled %}ruled({{ line }}){% else %}{{ line }}{% endif %}

{% endif %}
{% endfor %}

{% set indent = [3, (notes_label | length) / 2] | max %}
{% if notes and notes_layout == "indented" %}
#pad(x: 12mm, emph(numbered(strong[{{ notes_label }}], indent: {{ indent }}em, enum(indent: 0pt,
{% for note in notes %}
  [{{ note }}],
{% endfor %}
))))
{% elif notes and notes_layout == "ruled" %}
#ruled(numbered(emph[{{ notes_label }}], indent: {{ indent }}em, enum(numbering: "(1)", indent: 0pt,
{% for note in notes %}
  [{{ note }}],
{% endfor %}
)))
{% else %}
#centred[
{% if notes and notes_label %}
#strong[{{ notes_label }}]

{% endif %}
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
