PLOT -6, 6 USE SIN(x) * x
f.inputs << {type: "label", label: "Name", x: 300, y: 40}
f.inputs << {type: "text", value: "", x: -10, width: 200}
f.inputs << {label: "Go", x: -10, color: "black", backgroundColor: 14}
f.inputs << {type: "listbox", value: "ash|elm|oak", selectedIndex: 1, x: 300, y: 100}
f.inputs << {type: "choice", value: ["near", "far"], x: -10}
f.inputs << {type: "link", label: "A link", x: -10}
f.focus = 1
f = FORM(f)
DELAY 300
w = WINDOW(): w.message("A message"): w.ask("Is this a question?", "Title")
