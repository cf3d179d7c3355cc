namespace SpringQms.Quality.Lots;

/// <summary>What the plant's overview counts of a lot.</summary>
/// <param name="Springs">Those that it was opened with.</param>
/// <param name="Lost">Those that were scrapped or returned.</param>
internal readonly record struct LotFate(
    DateTimeOffset OpenedAt,
    bool IsDecided,
    bool IsRightFirstTime,
    long Springs,
    long Lost
)
{
    public static LotFate Of(Lot lot)
    {
        var isReported = lot.Reports.Count > 0;
        var lost = lot.Opening.Quantity - lot.Quantity;
        return new(
            lot.Opening.Stamp.At,
            IsDecided: isReported || lot.Status != LotStatus.Open,
            IsRightFirstTime: !isReported && lot.Release is not null && lost == 0,
            lot.Opening.Quantity,
            lost
        );
    }

    public static LotFate From(long[] column) =>
        new(DateTimeOffset.FromUnixTimeMilliseconds(column[0]), column[1] == 1, column[2] == 1, column[3], column[4]);

    public long[] ToColumn() =>
        [OpenedAt.ToUnixTimeMilliseconds(), IsDecided ? 1 : 0, IsRightFirstTime ? 1 : 0, Springs, Lost];
}
