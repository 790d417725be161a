/**
 * The JSON that the server sends, for the type checker alone. docs/http.md describes it.
 *
 * @typedef {"world" | "frame" | "canvas" | "inset"} Space
 * @typedef {"light" | "dark"} Theme
 * @typedef {string | number | boolean} Value
 * @typedef {{left: number, right: number, top: number, bottom: number}} Sides
 * @typedef {{x: number, y: number, z: number}} Pixel
 * @typedef {{yaw: number, pitch: number, zoom: number, panX: number, panY: number}} Camera
 * @typedef {{scene: Scene, camera: Camera, width: number, height: number}} Viewport
 * @typedef {{mark: Mark, pixels: Pixel[], opacity: number}} ProjectedMark
 * @typedef {{name: string, label: string}} Choice
 * @typedef {{name: string, observable?: string}} Table
 * @typedef {{label: string, change: string}} Remedy
 * @typedef {{kind: string} & Record<string, string | number | undefined>} Input see shs_input_table
 */

/**
 * @typedef {object} Mark
 * @property {string} id
 * @property {string} shape
 * @property {string} role
 * @property {string} ink
 * @property {number[][]} points
 * @property {[Space, Space]} [space]
 * @property {[number, number]} [offset]
 * @property {[number, number]} [align]
 * @property {boolean} [upright]
 * @property {boolean} [selected]
 * @property {number} [scale]
 * @property {number} [opacity]
 * @property {number} [parton]
 * @property {number} [step]
 * @property {string} [handle]
 * @property {string} [link]
 * @property {string} [from]
 * @property {string} [label]
 * @property {string} [tooltip]
 */

/**
 * @typedef {object} Scene
 * @property {string} view
 * @property {string} camera
 * @property {string} description
 * @property {string} accent
 * @property {string} [handle]
 * @property {string} [hover] the handle that follows the pointer unpressed
 * @property {2 | 3} dimensions
 * @property {Sides} world
 * @property {Sides} margins
 * @property {number[]} stops
 * @property {Mark[]} marks
 */

/**
 * @typedef {object} Caption
 * @property {string} [title]
 * @property {string} [headline]
 * @property {string} [sentence]
 * @property {string} [note]
 * @property {Section[]} sections
 */

/**
 * @typedef {object} Section
 * @property {string} [heading]
 * @property {string} [verdict]
 * @property {string} [ink] the verdict's
 * @property {string} [text]
 * @property {string[][][]} formula
 * @property {{label: string, value: string}[]} rows
 */

/**
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} label
 * @property {string} help
 * @property {"boolean" | "choice" | "integer" | "number" | "words"} type
 * @property {string} [widget]
 * @property {Value} default
 * @property {Choice[]} [choices]
 * @property {number} [minimum]
 * @property {number} [maximum]
 * @property {string} [unit]
 * @property {string[]} resets
 * @property {string} [needs] it applies only while that one is not off
 * @property {string} [needed] or only while that one has this value
 */

/**
 * @typedef {object} Role
 * @property {number} size
 * @property {number} width
 * @property {number} stroke
 * @property {number} fill
 * @property {number} dash
 * @property {boolean} bold
 * @property {boolean} solid
 */

/**
 * @typedef {object} Styles
 * @property {string} font
 * @property {Record<string, Record<Theme, string>>} inks
 * @property {Record<string, Role>} roles
 */

/**
 * @typedef {object} Tables
 * @property {Parameter[]} settings
 * @property {Parameter[]} options
 * @property {Parameter[]} image
 * @property {{limit: number, refusal: string}} upload
 * @property {{title: string, names: string[]}[]} groups of the panel of settings
 * @property {Choice[]} views
 * @property {(Choice & {subject: string, question?: string, toolbar: string[], pared_in_lessons: boolean})[]} screens
 * @property {Choice[]} buttons
 * @property {Record<string, string>} keys the action of each
 * @property {Record<string, string>} hand_keys those that come first while a branching is held
 * @property {string[]} commands the controller's actions
 * @property {number} random_events
 * @property {Styles} styles
 * @property {Caption} help
 * @property {Lesson[]} lessons without their cards
 * @property {Lesson} glossary
 * @property {string} term_pattern with a group for each of its terms
 */

/**
 * @typedef {object} Content
 * @property {Record<string, Value>} settings
 * @property {Record<string, Value>} options
 * @property {Record<string, string[]>} offers
 * @property {{label: string, change: string}[]} resets of the settings that are not at their defaults
 * @property {string} query
 * @property {Record<string, string>} actions the change that each would make, if it applies
 * @property {string} carried_options those that another event would get
 * @property {number} beat
 * @property {number} tween
 * @property {number} last_step
 * @property {Caption} caption
 * @property {string} options_query
 * @property {Scene[]} scenes left, right and the strip below
 * @property {string[]} controls
 * @property {Record<string, string[]>} homes the controls that each holds
 * @property {string[]} panel the settings that apply
 * @property {boolean} begun false on the first screen
 * @property {boolean} unfolded whether the caption's numbers show
 * @property {"generated" | "saved" | "lhe"} origin
 * @property {{state: string}} [job]
 * @property {string} state the controller's, to send with the next input
 * @property {string} address the part of that which a link has
 * @property {string} screen
 * @property {string} [order] of the job that the screen wants
 * @property {boolean} starts whether a test of accuracy has been started
 * @property {"none" | "shown" | "aside"} file
 * @property {string} [notice]
 * @property {string} [outlook]
 * @property {boolean} playing
 * @property {number} wait milliseconds until the action "tick", or 0
 * @property {string[]} offered the actions that apply
 * @property {Choice[]} buttons under the caption
 * @property {{met: boolean, words?: string, nearness?: number}} goal
 * @property {string[]} [goals_met] in a saved lesson
 */

/**
 * @typedef {{text: string, term?: string}} Phrase
 * @typedef {{name: string, title: string, about?: string, next?: string, next_title?: string, cards: Card[], terms: Card[], controls: string[], scores: string[]}} Lesson
 * @typedef {{lead: string, answer: string, reason?: string}} Feedback
 */

/**
 * @typedef {object} Card
 * @property {string} kind
 * @property {string} label of its kind
 * @property {string} look the picture that matters: all, left or right
 * @property {string} title
 * @property {Phrase[][]} paragraphs
 * @property {string[]} answers
 * @property {number} [right]
 * @property {number} [question] the card whose answer it gives
 * @property {string} [place]
 * @property {string} [goal]
 * @property {boolean} veils the pictures that do not matter
 * @property {boolean} hides_tables of the caption
 * @property {{met: string, unmet: string}} next
 * @property {Feedback[]} feedback what its check says: for no answer, and then for each
 * @property {Feedback[]} recaps the same for its line on the last card
 * @property {string} rules for the controller
 * @property {string} [reached] the place with the goal met
 */

export {};
