{## The table of marks that closes a key. ##}
{% macro line(each, style) %}
  {{ style }}[{{ each.name }}], {% for marks in each.marks %}{{ style }}[{{ marks or "–" }}], {% endfor %}strong[{{ each.total }}], [{{ each.share }}~%],
{% endmacro %}
{% macro head(name) %}
  ..([{{ name }}], {% for level in tally.levels %}[{{ level }}], {% endfor %}[Marks], [Share]).map(name => table.cell(fill: tint, strong(name))),
{% endmacro %}
#whole(above: 2em)[
#division[Marks by unit, outcome and level]
#centred[
#table(columns: {{ tally.levels | length + 3 }}, stroke: 0.5pt + rule-colour, inset: (x: 0.9em, y: 0.45em), align: (x, y) => if x == 0 { left } else { center },
{% for name, lines in [("Unit", tally.units), ("Outcome", tally.outcomes)] %}
{{ head(name) }}
{% for each in lines %}
{{ line(each, "") }}
{% endfor %}
{% endfor %}
{{ line(tally.total, "strong") }}
  [Share], {% for share in tally.shares %}[{{ share }}~%], {% endfor %}
)
{% if tally.total.total != total %}
#text(size: 9.5pt)[Every question that is printed is counted. A candidate answers {{ total }} of these {{ tally.total.total }} marks.]
{% endif %}
]]
