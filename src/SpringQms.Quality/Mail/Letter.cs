using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Mail;

internal enum LetterState
{
    /// <summary>It has not been tried yet, and takes more items.</summary>
    Gathering,

    /// <summary>Its content is fixed, since the mail server may have it already. It is tried until sent.</summary>
    Sending,

    Sent,

    /// <summary>The mail server has refused it for good. It waits for an admin.</summary>
    Refused,
}

internal sealed record LetterItem(Text Headline, Text? Detail, string Page)
{
    public DateTimeOffset? At { get; init; }

    public bool IsPressing { get; init; }
}

/// <summary>One mail to one user.</summary>
/// <param name="Id">The first half of its Message-Id.</param>
/// <param name="DueAt">When it is first tried, which is also its date.</param>
internal sealed record Letter(string Id, string UserId, bool IsDigest, DateTimeOffset DueAt)
{
    private const int MostItems = 100;

    private static readonly TimeOnly Morning = new(7, 0);

    // One failure may hold hundreds of lots within seconds, and that should not take hundreds of letters.
    private static readonly TimeSpan Gathering = TimeSpan.FromSeconds(2);

    private static readonly int[] SecondsBeforeRetry = [2, 5, 15, 60, 300, 900];

    public IReadOnlyList<LetterItem> Items { get; init; } = [];

    public LetterState State { get; init; }

    /// <summary>The attempts that have failed.</summary>
    public int Failures { get; init; }

    /// <summary>Counts the messages that asked for it to be sent. Only the latest is obeyed.</summary>
    public int Turn { get; init; }

    public DateTimeOffset NextAttemptAt { get; init; } = DueAt;

    /// <summary>Why the last attempt failed.</summary>
    public Text? Cause { get; init; }

    public bool HasRoom => Items.Count < MostItems;

    public Text Subject =>
        this switch
        {
            { IsDigest: true } => Translate($"Your daily summary, items: {Items.Count}"),
            { Items: [var only] } => only.Headline,
            _ => Translate($"{Lead.Headline} (and {Items.Count - 1} more)"),
        };

    private LetterItem Lead => Items.FirstOrDefault(item => item.IsPressing) ?? Items[0];

    public static Letter Begin(string userId, bool isDigest, DateTimeOffset now, PlantDetails plant) =>
        new(Guid.NewGuid().ToString("N"), userId, isDigest, isDigest ? NextMorning(now, plant) : now + Gathering);

    /// <summary>Events are heard in any order, and a doubt must not stand below the recall that settled it.</summary>
    public Letter With(Notice notice, DateTimeOffset now)
    {
        var item = new LetterItem(notice.Headline, notice.Detail, notice.Page)
        {
            At = notice.At ?? now,
            IsPressing = notice.IsPressing,
        };
        return this with { Items = [.. Items.Append(item).OrderBy(one => one.At)] };
    }

    public Letter After(MailFailure? failure, DateTimeOffset now) =>
        failure is null
            ? this with
            {
                State = LetterState.Sent,
                Cause = null,
            }
            : this with
            {
                State = failure.IsFinal ? LetterState.Refused : LetterState.Sending,
                Failures = Failures + 1,
                Cause = failure.Cause,
                NextAttemptAt = now.AddSeconds(SecondsBeforeRetry[Math.Min(Failures, SecondsBeforeRetry.Length - 1)]),
            };

    private static DateTimeOffset NextMorning(DateTimeOffset now, PlantDetails plant)
    {
        var today = plant.DayOf(now);
        var thisMorning = plant.MomentOf(today.ToDateTime(Morning));
        return thisMorning > now ? thisMorning : plant.MomentOf(today.AddDays(1).ToDateTime(Morning));
    }
}

/// <summary>A user has been told of a notice. It outlives the letter.</summary>
internal sealed record Told(string Id)
{
    public static string IdOf(Notice notice, User user) => CanonicalJson.Sha256($"{notice.Key}\n{user.Id}");
}
