namespace SpringQms.Quality.Users;

/// <summary>What people are told of by mail.</summary>
public enum MailTopic
{
    /// <summary>A card, a route, a control plan or a family waits for a signature, or a card was returned.</summary>
    Signatures,

    /// <summary>A lot is held, or wire is reported.</summary>
    Holds,

    /// <summary>Shipped springs are in doubt, or are called back.</summary>
    Recalls,

    /// <summary>A corrective action is given to the user, or falls due.</summary>
    Actions,

    /// <summary>A complaint or a claim is opened, or one of its deadlines is near.</summary>
    Complaints,

    /// <summary>A calibration, a check of equipment or a periodic test falls due.</summary>
    Checks,
}

/// <summary>When a user is told of a topic.</summary>
public enum MailFrequency
{
    /// <summary>Within seconds.</summary>
    AtOnce,

    /// <summary>In one letter each morning.</summary>
    Daily,

    /// <summary>Not by mail.</summary>
    Never,
}

/// <summary>When a user is told of one topic.</summary>
/// <param name="Topic">The topic.</param>
/// <param name="Frequency">When.</param>
public sealed record TopicChoice(MailTopic Topic, MailFrequency Frequency);

/// <summary>Where, how and when a user is told by mail.</summary>
/// <param name="Address">Their mail address. Without one they get no mail.</param>
/// <param name="Language">The language of their letters; null for the server's.</param>
/// <param name="Topics">A choice for each topic.</param>
public sealed record MailChoices(string? Address, Language? Language, IReadOnlyList<TopicChoice> Topics)
{
    /// <summary>What holds for a user who has chosen nothing.</summary>
    public static MailChoices Usual { get; } =
        new(null, null, [.. Enum.GetValues<MailTopic>().Select(topic => new TopicChoice(topic, UsualFor(topic)))]);

    /// <summary>How often they are told of one topic.</summary>
    public MailFrequency FrequencyOf(MailTopic topic) =>
        Topics.FirstOrDefault(choice => choice.Topic == topic)?.Frequency ?? UsualFor(topic);

    // Checks are told of weeks ahead, so they can wait for the morning.
    private static MailFrequency UsualFor(MailTopic topic) =>
        topic == MailTopic.Checks ? MailFrequency.Daily : MailFrequency.AtOnce;
}

/// <summary>A user's mail address, or their choices of mail, were changed.</summary>
/// <param name="Choices">All of them from then on.</param>
[StoredAs("MailChosen")]
public sealed record MailChosen(MailChoices Choices) : UserEntry;
