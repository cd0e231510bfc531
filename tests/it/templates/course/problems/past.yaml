title: Past papers
subject: Design
group_by: sitting
part_a:
  - {id: surge, question: What is surge?, answer: A resonance., marks: 2, asked: [May 2016, Dec 2017]}
part_b:
  - {id: leaf, question: Describe a leaf spring., answer: It is a stack of plates., marks: 8, asked: [May 2016, Dec 2017]}
  - {id: lever, question: 'Find the moment of {{ F }} at {{ r }}.', given: {F: 20 N, r: 3 m}, steps: ['M = F*r'], find: [M], marks: 8}
