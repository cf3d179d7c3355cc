using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Drafting;

/// <summary>The part of the sheet that a spring's views and its diagram are drawn in.</summary>
internal sealed class ViewSpace(DraftSheet sheet, DrawnSizes sizes, Callouts callouts, CardWords words, Box room)
{
    private static readonly double[] Enlargements = [100, 50, 40, 20, 10, 5, 4, 2.5, 2, 1];
    private static readonly double[] Reductions =
    [
        2,
        2.5,
        4,
        5,
        10,
        15,
        20,
        25,
        40,
        50,
        75,
        100,
        200,
        400,
        500,
        800,
        1000,
    ];

    public DraftSheet Sheet => sheet;

    public DrawnSizes Sizes => sizes;

    public Callouts Callouts => callouts;

    public CardWords Words => words;

    /// <summary>The area that the load diagram leaves for the views.</summary>
    public Box Room => room;

    /// <summary>Millimetres on the sheet for one millimetre of the spring.</summary>
    public double Scale { get; private set; } = 1;

    public string ScaleName => Scale >= 1 ? $"{words.Of(Scale)}:1" : $"1:{words.Of(1 / Scale)}";

    /// <summary>A size of the spring at the sheet's scale.</summary>
    public double this[string key] => sizes[key] * Scale;

    /// <summary>Draws a level dimension of the size with this key, at this height.</summary>
    public void Across(string key, Point one, Point other, double y, string prefix = "") =>
        sheet.Across(callouts.Size(key, prefix), one, other, y);

    public void Upright(string key, Point one, Point other, double x, string prefix = "") =>
        sheet.Upright(callouts.Size(key, prefix), one, other, x);

    /// <summary>
    /// Takes the largest usual scale at which a spring of this size leaves these margins for dimensions.
    /// </summary>
    public void Fit(double width, double height, double marginAcross = 45, double marginUp = 28)
    {
        var most = Math.Min((room.Width - marginAcross) / width, (room.Height - marginUp) / height);
        Scale = Enlargements.Concat(Reductions.Select(times => 1 / times)).FirstOrDefault(scale => scale <= most, most);
    }
}
