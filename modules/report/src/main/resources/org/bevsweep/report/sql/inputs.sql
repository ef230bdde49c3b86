-- What the sweep was computed from.
SELECT DISTINCT variant, hours, weather, weather_synthetic, weather_fingerprint,
                pool, pool_synthetic, pool_size, pool_fingerprint
FROM scenarios
ORDER BY variant;
