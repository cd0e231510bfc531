{## A piece of a board's text in its style, as Typst code. ##}
{% macro styled(piece) %}
{% if piece.is_register %}register{% else %}text({% if piece.size %}size: {{ piece.size }}pt, {% endif %}{% if piece.is_bold and piece.size %}weight: "bold", {% endif %}{% if piece.is_italic %}style: "italic", {% endif %}{{ ("strong(" if piece.is_bold and not piece.size else "(") | safe }}{{ "upper" if piece.in_capitals else "" }}[{{ piece.text }}])){% endif %}
{%- endmacro %}
