-- The file typical-prices.csv, from a run of typical-prices.conf: a row for each hour, and a column for each year and strategy.
-- Prices are in whole EUR/MWh. They are cut at 170, since the choice treats the hours of scarcity apart.
WITH prices AS (
  SELECT h.hour, h.strategy, s.year, CAST(round(least(greatest(h.value, 0), 170)) AS INT) AS price
  FROM hourly h JOIN scenarios s USING (scenario_id)
  WHERE h.quantity = 'price'
)
SELECT * FROM prices
PIVOT (
  max(if(strategy = 'smart', price, NULL)) AS smart, max(if(strategy = 'bidirectional', price, NULL)) AS bidirectional
  FOR year IN (101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112)
)
ORDER BY hour
