using System.Reflection;

namespace Supa.Tests;

/// <summary>What every public member promises, tried on each of them.</summary>
public sealed class EntryPointTests : IDisposable
{
    private const int SearchDepth = 4;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Namespaces => [.. EntryPoint.Namespaces];

    private StandIns StandIns => new(scratch.PathOf("text"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Namespaces))]
    public void A_null_argument_gets_the_kits_own_error(string space) =>
        AssertNone(EntryPoint.In(space).Where(entry => !entry.AllowsNull && MishandlesNull(entry)));

    [Theory]
    [MemberData(nameof(Namespaces))]
    public void A_callers_collection_is_never_kept(string space) =>
        AssertNone(
            EntryPoint
                .In(space)
                .Where(entry => StandIns.IsCollection(entry.Parameter.ParameterType) && KeepsCollection(entry))
        );

    private static void AssertNone(IEnumerable<EntryPoint> faulty)
    {
        var names = string.Join('\n', faulty);
        Assert.True(names.Length == 0, names);
    }

    private static bool Holds(object? holder, object sought, int depth)
    {
        if (holder is null or string or MemberInfo or Pointer || holder.GetType().IsPrimitive || depth == 0)
        {
            return false;
        }

        return ReferenceEquals(holder, sought) || FieldValues(holder).Any(part => Holds(part, sought, depth - 1));
    }

    private static IEnumerable<object?> FieldValues(object holder)
    {
        const BindingFlags everyField = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        for (var type = holder.GetType(); type is not null; type = type.BaseType)
        {
            foreach (var field in type.GetFields(everyField | BindingFlags.DeclaredOnly))
            {
                yield return field.GetValue(holder);
            }
        }
    }

    private bool MishandlesNull(EntryPoint entry)
    {
        var result = entry.Call(null, StandIns);
        if (entry.Parameter.ParameterType != typeof(string))
        {
            return result is not InputException;
        }

        // A label may be left blank, as it could be in release 1.0.0, so long as the blank is not what trips the call.
        var tripped = result is NullReferenceException or ArgumentNullException;
        return tripped && entry.Call(StandIns.For(typeof(string)), StandIns)?.GetType() != result!.GetType();
    }

    private bool KeepsCollection(EntryPoint entry)
    {
        var collection = StandIns.For(entry.Parameter.ParameterType)!;
        var result = entry.Call(collection, StandIns);
        return result is not Exception && Holds(result, collection, SearchDepth);
    }
}
