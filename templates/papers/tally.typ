{## The table of marks that closes a key. ##}
{% macro line(each, style) %}
  {{ style }}[{{ each.name }}], {% for marks in each.cells %}{{ style }}[{{ marks }}], {% endfor %}strong[{{ each.total }}], [{{ each.share }}~%],
{% endmacro %}
{% macro head(name) %}
  ..([{{ name }}], {% for head in tally.heads %}[{{ head }}]{{ "" if loop.last else ", " }}{% endfor %}).map(name => table.cell(fill: tint, strong(name))),
{% endmacro %}
#whole(above: 2em)[
#division[{{ tally.title }}]
#centred[
#table(columns: {{ tally.heads | length + 1 }}, stroke: 0.5pt + rule-colour, inset: {{ "(x: 0.35em, y: 0.33em)" | safe if compact else "(x: 0.9em, y: 0.45em)" | safe }}, align: (x, y) => if x == 0 { left } else { center },
{% for group in tally.groups %}
{{ head(group.name) }}
{% for each in group.rows %}
{{ line(each, "") }}
{% endfor %}
{% endfor %}
{{ line(tally.total, "strong") }}
  [{{ tally.shares_name }}], {% for share in tally.shares %}[{{ share }}~%], {% endfor %}
)
{% if tally.note %}
#text(size: 9.5pt)[{{ tally.note }}]
{% endif %}
]]
