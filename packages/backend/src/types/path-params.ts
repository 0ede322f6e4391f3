/** What comes before the first `Stop`. */
type Before<Text extends string, Stop extends string> = Text extends `${infer Start}${Stop}${string}`
  ? Start
  : Text

type NameAt<Text extends string> = Before<
  Before<Before<Before<Before<Before<Text, '-:'>, '.'>, ':'>, '{'>, '*'>,
  ','
>

type Braced<Segment> = Segment extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `+${infer Bare}` | `${infer Bare}+` ? Bare : Name) | Braced<Rest>
  : never

/** A further parameter follows a dot, a comma or a dash. After a word, a colon is text, as in `:id:archive`. */
type Coloned<Text extends string> =
  NameAt<Text> | (Text extends `${string}${'.' | ',' | '-'}:${infer Next}` ? Coloned<Next> : never)

type ParamsOfSegment<Segment> = Segment extends `${infer Start}:${infer Rest}`
  ? Start extends `${string}}`
    ? Braced<Segment>
    : Coloned<Rest>
  : Braced<Segment>

/** The segments of a route's path. */
export type SegmentsIn<Pattern> = Pattern extends `${string}/${infer Rest}`
  ? Before<Rest, '/'> | SegmentsIn<Rest>
  : never

/** The names of the parameters in a route's path. */
export type ParamsIn<Pattern> = string extends Pattern ? string : ParamsOfSegment<SegmentsIn<Pattern>>
