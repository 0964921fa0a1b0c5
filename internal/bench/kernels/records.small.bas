FOR i = 1 TO 100
  b.x = i: b.speed = i MOD 7 + 1
  balls << b
NEXT
FOR frame = 1 TO 30000
  FOR i = 0 TO 99
    balls(i).x = balls(i).x + balls(i).speed
    IF balls(i).x > 200 OR balls(i).x < 0 THEN balls(i).speed = -balls(i).speed: bounces++
  NEXT
NEXT
PRINT bounces
