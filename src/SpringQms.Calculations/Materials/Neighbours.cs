namespace SpringQms.Calculations.Materials;

/// <summary>
/// The figures of the nearest known sizes on both sides. Strength does not rise with the size and a tolerance does not
/// shrink, so the thicker neighbour is the worse case and the thinner the better.
/// </summary>
internal sealed record Neighbours(Figure? Thinner, Figure? Thicker)
{
    public static Neighbours None { get; } = new(null, null);

    public static Neighbours Of(double? size, IEnumerable<double> sizes, Func<double, Figure?> figureAt)
    {
        if (size is null)
        {
            return None;
        }

        return new(
            sizes
                .Where(known => known <= size)
                .OrderDescending()
                .Select(figureAt)
                .FirstOrDefault(figure => figure is not null),
            sizes.Where(known => known >= size).Order().Select(figureAt).FirstOrDefault(figure => figure is not null)
        );
    }

    public Neighbours Or(Neighbours others) => new(Thinner ?? others.Thinner, Thicker ?? others.Thicker);
}
