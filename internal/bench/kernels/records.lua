local balls, bounces = {}, 0
for i = 1, 100 do balls[#balls + 1] = {x = i, speed = i % 7 + 1} end
for frame = 1, 30000 do
  for i = 1, 100 do
    balls[i].x = balls[i].x + balls[i].speed
    if balls[i].x > 200 or balls[i].x < 0 then balls[i].speed = -balls[i].speed; bounces = bounces + 1 end
  end
end
print(bounces)
