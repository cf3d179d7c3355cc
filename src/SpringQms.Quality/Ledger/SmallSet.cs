using System.Collections;

namespace SpringQms.Quality.Ledger;

/// <summary>An immutable set that keeps its order, and equals any other with the same members.</summary>
internal sealed class SmallSet<T> : IReadOnlyCollection<T>, IEquatable<SmallSet<T>>
{
    private readonly T[] members;

    private SmallSet(T[] members) => this.members = members;

    public static SmallSet<T> Empty { get; } = new([]);

    public int Count => members.Length;

    public bool Contains(T member) => members.Contains(member);

    public SmallSet<T> With(T member) => Contains(member) ? this : new([.. members, member]);

    public SmallSet<T> With(IEnumerable<T> others)
    {
        if (ReferenceEquals(others, this))
        {
            return this;
        }

        T[] all = [.. members.Union(others)];
        return all.Length == Count ? this : new(all);
    }

    public SmallSet<T> Without(Predicate<T> isUnwanted) =>
        Array.Exists(members, isUnwanted) ? new(Array.FindAll(members, member => !isUnwanted(member))) : this;

    public SmallSet<T> Map(Func<T, T> change) => new([.. members.Select(change).Distinct()]);

    public bool Equals(SmallSet<T>? other) => other?.Count == Count && Array.TrueForAll(members, other.Contains);

    public override bool Equals(object? obj) => Equals(obj as SmallSet<T>);

    public override int GetHashCode() => Count;

    public IEnumerator<T> GetEnumerator() => members.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
