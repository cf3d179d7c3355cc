namespace SpringQms.Quality.Users;

/// <summary>An event of a user's stream. None holds a secret or the hash of one.</summary>
public abstract record UserEntry : Entry;

/// <summary>A user was created.</summary>
/// <param name="Name">The name to sign in with.</param>
/// <param name="FullName">The name printed beside a signature.</param>
/// <param name="Roles">What the user may do.</param>
[StoredAs("UserCreated")]
public sealed record UserCreated(string Name, string FullName, IReadOnlyList<Role> Roles) : UserEntry
{
    /// <summary>The job title printed beside a signature.</summary>
    public string? JobTitle { get; init; }

    /// <summary>The user's mail address.</summary>
    public string? Email { get; init; }
}

/// <summary>A user was changed.</summary>
/// <param name="FullName">The full name from then on.</param>
/// <param name="Roles">The roles from then on.</param>
/// <param name="IsEnabled">Whether the user may sign in from then on.</param>
[StoredAs("UserChanged")]
public sealed record UserChanged(string FullName, IReadOnlyList<Role> Roles, bool IsEnabled) : UserEntry
{
    /// <summary>The job title from then on; null for none.</summary>
    public string? JobTitle { get; init; }
}

/// <summary>From then on the identity provider vouches for the user, and gives their roles.</summary>
/// <param name="Issuer">The provider.</param>
/// <param name="Subject">Its id for the person.</param>
[StoredAs("UserLinked")]
public sealed record UserLinked(string Issuer, string Subject) : UserEntry;

/// <summary>A user's password was replaced.</summary>
[StoredAs("PasswordChanged")]
public sealed record PasswordChanged : UserEntry;

/// <summary>An operator was given a PIN for shared tablets, in place of any earlier one.</summary>
[StoredAs("PinSet")]
public sealed record PinSet : UserEntry, IOutdatesNoForm;

/// <summary>An operator's PIN stopped working.</summary>
[StoredAs("PinRemoved")]
public sealed record PinRemoved : UserEntry, IOutdatesNoForm;

/// <summary>An operator was given a badge for shared tablets. Any earlier badge stopped working.</summary>
[StoredAs("BadgeIssued")]
public sealed record BadgeIssued : UserEntry, IOutdatesNoForm;

/// <summary>An operator's badge stopped working.</summary>
[StoredAs("BadgeRevoked")]
public sealed record BadgeRevoked : UserEntry, IOutdatesNoForm;

/// <summary>An API token was issued.</summary>
/// <param name="TokenId">Its public id.</param>
/// <param name="Label">What it is for.</param>
/// <param name="ExpiresAt">When it stops working, if ever.</param>
[StoredAs("TokenIssued")]
public sealed record TokenIssued(string TokenId, string Label, DateTimeOffset? ExpiresAt) : UserEntry, IOutdatesNoForm;

/// <summary>An API token was revoked.</summary>
/// <param name="TokenId">Its public id.</param>
[StoredAs("TokenRevoked")]
public sealed record TokenRevoked(string TokenId) : UserEntry, IOutdatesNoForm;
