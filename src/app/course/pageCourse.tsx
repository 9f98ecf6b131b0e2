import { calculatorInCourse, designInCourse, inputsInCourse } from '../../core/courses/apply';
import type { Course } from '../../core/courses/course';
import { courseTexts, loadCourse } from '../../core/courses/list';
import { symbolOf, type KeyKind } from '../../core/courses/symbols';
import type { Design } from '../../core/design/design';
import type { Calculator } from '../../core/worksheet/calculator';
import { useSettings } from '../../store/settings';
import { loadTexts } from '../../text/i18n';
import type { FormLayout, View } from '../../ui/view';
import { pageCourses } from '../calculator/useCourse';
import './course.css';

/** What a course does to a page. For a course that this release lacks, each part changes nothing. */
export interface PageCourse {
  course?: Course;
  /** Locale files to look in before the calculator's. */
  texts: string[];
  calculator(calculator: Calculator): Calculator;
  view(view: View): View;
  design(design: Design): Design;
  symbols(solution: unknown): ((kind: KeyKind, key: string) => string | undefined) | undefined;
}

/** The fields that the course asks for come out of their groups, into one that follows the first. */
function layoutInCourse(layout: FormLayout, course: Course): FormLayout {
  const { asks = [] } = course;
  const { Body, relevant } = layout;
  const groups = layout.groups.map((group) => ({
    ...group,
    fields: group.fields.filter((key) => !asks.includes(key)),
  }));
  return {
    ...layout,
    groups:
      asks.length > 0
        ? [...groups.slice(0, 1), { title: 'courses.asked', fields: asks }, ...groups.slice(1)]
        : groups,
    relevant: (key, inputs) =>
      asks.includes(key) || relevant?.(key, inputsInCourse(inputs, course)) !== false,
    Body: Body && ((props) => <Body {...props} design={designInCourse(props.design, course)} />),
  };
}

export async function loadPageCourse(named: Pick<Design, 'calculator' | 'course'>): Promise<PageCourse> {
  const course = await loadCourse(named);
  const texts = course ? [courseTexts(course.id), 'courses'] : [];
  await loadTexts(useSettings.getState().language, texts);
  return (pageCourses[JSON.stringify([named.calculator, named.course])] ??= {
    course,
    texts,
    calculator: (calculator) => calculatorInCourse(calculator, course),
    view: (view) =>
      course
        ? {
            ...view,
            calculator: calculatorInCourse(view.calculator, course),
            form: layoutInCourse(view.form, course),
          }
        : view,
    design: (design) => designInCourse(design, course),
    symbols: (solution) =>
      course && ((kind, key) => symbolOf({ calculator: course.calculator, course, solution }, kind, key)),
  });
}
