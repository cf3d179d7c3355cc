namespace SpringQms.Server.Tests.Releases;

public class SchemaPromiseTests
{
    private const string Older = """
        interface I { a: Int } type T implements I { a: Int b(x: Int = 1, y: [E!]!): [String!]! } enum E { A B } union U = T | V type V { c: Int }
        input In { p: Int q: Int! }
        """;

    // The gate's test holds docs/schema.graphql to what is served.
    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void todays_schema_breaks_nothing_of_a_release(string version) =>
        Assert.Empty(
            BreakingChanges.Between(
                File.ReadAllText(new Release(version).Schema),
                File.ReadAllText(Path.Combine(Repository, "docs/schema.graphql"))
            )
        );

    [Theory]
    [InlineData("type V { c: Int }", "", "V is gone")]
    [InlineData("type V", "interface V", "V is gone")]
    [InlineData("c: Int", "d: Int", "V.c is gone")]
    [InlineData("c: Int", "c: Float", "V.c was Int")]
    [InlineData("c: Int", "c: [Int]", "V.c was Int")]
    [InlineData("[String!]!", "[String]!", "T.b was [String!]!")]
    [InlineData("[String!]!", "[String!]", "T.b was [String!]!")]
    [InlineData(" implements I", "", "T.I is gone")]
    [InlineData("x: Int = 1,", "", "T.b.x is gone")]
    [InlineData("x: Int = 1", "x: Int = 2", "T.b.x had the default 1")]
    [InlineData("c: Int", "c(z: Int!): Int", "V.c.z is new and required")]
    [InlineData("A B", "A", "E.B is gone")]
    [InlineData("T | V", "T", "U.V is gone")]
    [InlineData("p: Int", "p: Int!", "In.p was Int")]
    [InlineData("p: Int", "p: Int r: Int!", "In.r is new and required")]
    public void a_break_is_named(string was, string now, string found) =>
        Assert.Equal([found], BreakingChanges.Between(Older, Older.Replace(was, now)));

    [Theory]
    [InlineData("c: Int", "c(z: Int! = 0): Int! @deprecated d: Int")]
    [InlineData("A B", "A B C")]
    [InlineData("q: Int!", "q: Int r: Int")]
    [InlineData("[E!]!", "[E]")]
    public void an_addition_is_no_break(string was, string now) =>
        Assert.Empty(BreakingChanges.Between(Older, Older.Replace(was, now)));
}
