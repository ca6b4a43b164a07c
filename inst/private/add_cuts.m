function region = add_cuts(region, cuts)
    % A region (node_region) whose rules also respect the planes, ellipsoids and bands of `cuts`.

    region.planes = [region.planes, cuts.planes];
    region.ellipsoids = [region.ellipsoids, cuts.ellipsoids];
    region.bands = [region.bands, cuts.bands];
end
