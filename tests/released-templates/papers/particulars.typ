{## Whose sheet it is, when it is due and what it carries. ##}
{% if student or due or total %}
#ruled((
{% if student %}
  [Reg. No.: #strong[{{ student.register }}]],
{% if student.name %}
  [Name: #strong[{{ student.name }}]],
{% endif %}
{% endif %}
{% if due %}
  [Due: {{ due }}],
{% endif %}
{% if total %}
  [Marks: {{ total }}],
{% endif %}
).map(box).join(h(1fr) + [ ]))
{% endif %}
