xpm = ["4 4 3 1", ". c none", "r c #F00", "y c gold", ".rr.", "ryyr", "ryyr", ".rr."]
FOR x = 0 TO XMAX STEP 20 DO LINE x, 0, x, 300, 8
ring = IMAGE(xpm, 25)
ring.draw(20, 20): ring.draw(140, 20, 40)
ring.save("ring.png"): loaded = IMAGE("ring.png"): loaded.clip(0, 0, 50, 100): loaded.draw(260, 20)
ring.save(pixels): pixels(50, 50) = RGB(0, 0, 255): dotted = IMAGE(pixels): dotted.draw(340, 20)
dotted.filter(USE x BAND 0xFF00FF00): dotted.paste(loaded, 50, 0): dotted.draw(460, 20)
grabbed = IMAGE(20, 20, 100, 100, 0.5): grabbed.draw(580, 20)
over = IMAGE(xpm, 15): gone = IMAGE(ring)
over.show(70, 200, 2): ring.show(500, 500, 1): ring.show(20, 160): gone.show(300, 160): gone.hide()
RECT 0, 205, 400, 215, 2 FILLED
DELAY 9000
