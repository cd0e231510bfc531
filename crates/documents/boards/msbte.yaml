# Maharashtra State Board of Technical Education.
kind: board
name: msbte

sections:
  - {count: 7, marks: 2, choice: any 5, from: {part: a}, every_unit: false}
  - {count: 4, marks: 4, choice: any 3, from: {part: any}, every_unit: false}
  - {count: 4, marks: 4, choice: any 3, from: {part: any}, every_unit: false}
  - {count: 5, marks: 4, choice: any 3, from: {part: any}, every_unit: false}
  - {count: 3, marks: 6, choice: any 2, from: {part: any}, every_unit: false}
  - {count: 3, marks: 6, choice: any 2, from: {part: any}, every_unit: false}

register: Seat No.
boxes: 6
heading:
  - left: {text: '{{ paper_code }}', bold: true}
    right: {text: '{{ code }}', size: 24, bold: true}
  - '{{ institution }}'
  - {text: '{{ examination }}', bold: true}
  - {text: '{{ subject }}', size: 13, bold: true}
  - ['{{ programme }}', '{{ semester }}', '{{ common_to }}', '{{ regulation }}', '{{ date }}']
  - left: {text: ['{{ duration }}', '{{ total }} Marks'], separator: ' / ', size: 15, bold: true}
    right: register

rule: All questions are compulsory.
instructions: ['{{ rule }}', Figures to the right are full marks., '{{ permitted }}', '{{ instructions }}']
instructions_label: 'Instructions:'
instructions_layout: ruled

numbering: {letter: a), part: i), section_is_one_question: true}
section_rule:
  any: 'Attempt any {{ count }} of the following:'
  any_one: 'Attempt any ONE of the following:'
  all: 'Attempt ALL of the following:'
or: Or
table: {or: {text: OR, bold: true}}

page_head: '{{ code }}'

key:
  title: Model answer
  layout: table
  examiners:
    - Mark an answer by its ideas, and not by how nearly it matches these words.
    - Give a figure its marks if it shows the same parts, however it is drawn.
    - Mark a calculation step by step.
    - A candidate may assume other reasonable constants. Accept the answers that follow from them.
