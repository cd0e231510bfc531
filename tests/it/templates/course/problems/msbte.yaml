kind: paper
pattern: msbte
title: Test
session: May 2027
duration: 1 hour
sections:
  - {marks: 2, choice: any 1, questions: [springs/rate, springs/index]}
  - {marks: 8, choice: any 1, questions: [past/lever, springs/tie]}
