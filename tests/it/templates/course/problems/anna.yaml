kind: paper
pattern: anna
title: Test
session: May 2027
duration: 1 hour
sections:
  - {title: Part A, marks: 2, questions: [springs/rate]}
  - {title: Part B, marks: 10, choice: either-or, questions: [[springs/index, past/lever], springs/tie]}
