using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Fields;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Platform.Widgets;

/// <summary>The base class of a form's inputs. See <see cref="Box{TValue}"/> for the binding.</summary>
public abstract class Box : View
{
    [CascadingParameter]
    public Form? Form { get; set; }

    /// <summary>The HTML name. By default it is that of the bound field or property.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>Goes before the HTML name, with a dot.</summary>
    [Parameter]
    public string? Prefix { get; set; }

    /// <summary>By default the label is the term for the HTML name, from terms.tsv.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>The row of a table that the box is in, if rows can move when the record changes.</summary>
    [Parameter]
    public FormRow? Row { get; set; }

    /// <summary>Use this instead of an @if around an Input, so that a sent value is always read and shown.</summary>
    [Parameter]
    public bool IsOffered { get; set; } = true;

    public bool IsVisible => IsOffered || (Form?.WasSent == true && !string.IsNullOrEmpty(Sent.TextOf(FieldName)));

    public string FieldName { get; protected set; } = "";

    /// <summary>Tells which box this is in any version of the record.</summary>
    public string Key => Row?.KeyOf(FieldName) ?? FieldName;

    /// <summary>The text that the box has before the user types.</summary>
    public string Initial { get; protected set; } = "";

    public string Caption => Label ?? T(FieldNames.NameOf(FieldName));

    /// <summary>A box outside any Form is in a filter, and shows what the address says.</summary>
    public virtual string Shown =>
        Form switch
        {
            null => Request.Query(FieldName) ?? Initial,
            { WasSent: false } => Initial,
            { Merge: { } merge } => merge.TextFor(Key, FieldName, Initial),
            _ => Sent.TextOf(FieldName) ?? "",
        };

    protected Fault? Fault =>
        Form?.WasSent == true ? Sent.Faults.FirstOrDefault(fault => fault.Field == FieldName) : null;

    /// <summary>A text of this box in the words that the user sees, such as "yes" for "true".</summary>
    public virtual string Describe(string text) => text;

    /// <summary>Reads the box from the sent form into the bound field.</summary>
    public abstract Task BindAsync();
}

/// <summary>A row of boxes. The key says what the row is about, whatever its position; the name is for users.</summary>
public sealed record FormRow(string Key, string? Name = null)
{
    /// <summary>The key of the box in this row that has this HTML name.</summary>
    public string KeyOf(string fieldName) => $"{Key}/{fieldName.Split('.')[^1]}";
}

/// <summary>
/// An input for use with @bind-Value. When its form is sent, it reads its own field through <see cref="FormText"/> and
/// sets the bound value. A value type without null is required, and its box starts empty while the value is default.
/// </summary>
public abstract class Box<TValue> : Box
{
    [Parameter]
    public TValue? Value { get; set; }

    [Parameter]
    public EventCallback<TValue> ValueChanged { get; set; }

    [Parameter]
    public Expression<Func<TValue>>? ValueExpression { get; set; }

    protected static bool IsNeverNull => default(TValue) is not null;

    public sealed override async Task BindAsync()
    {
        if (ValueChanged.HasDelegate)
        {
            await ValueChanged.InvokeAsync(await ReadAsync());
        }
    }

    protected override void OnInitialized()
    {
        var name = Name ?? FormText.NameOf(((MemberExpression)ValueExpression!.Body).Member.Name);
        FieldName = Prefix is null ? name : $"{Prefix}.{name}";
        Initial = EqualityComparer<TValue>.Default.Equals(Value, default) ? "" : Format(Value!);
        Form?.Boxes.Add(this);
    }

    protected virtual string Format(TValue value) => FormText.Format(value, Words.Language);

    protected virtual Task<TValue?> ReadAsync() => Task.FromResult(Sent.Read<TValue>(FieldName));
}
